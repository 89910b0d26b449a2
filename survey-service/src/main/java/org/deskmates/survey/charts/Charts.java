package org.deskmates.survey.charts;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.deskmates.survey.charts.settings.ChartSettings;
import org.deskmates.survey.charts.settings.FlatRule;
import org.deskmates.survey.charts.settings.SettingsRepository;
import org.deskmates.survey.charts.steps.Edit;
import org.deskmates.survey.charts.steps.Seated;
import org.deskmates.survey.charts.steps.StepRepository;
import org.deskmates.survey.plans.PlanStatus;
import org.deskmates.survey.plans.Plans;
import org.deskmates.survey.platform.db.Database;
import org.deskmates.survey.school.classes.ClassPath;
import org.deskmates.survey.school.classes.Classes;
import org.deskmates.survey.school.classes.StoredClass;
import org.deskmates.survey.surveys.answers.Choices;

/** Reads a class's chart, and guards and records each change of it. */
@Singleton
public class Charts {

    private final Database database;
    private final Classes classes;
    private final SettingsRepository settings;
    private final StepRepository steps;
    private final Plans plans;
    private final Choices wishes;

    Charts(
            Database database,
            Classes classes,
            SettingsRepository settings,
            StepRepository steps,
            Plans plans,
            Choices wishes) {
        this.database = database;
        this.classes = classes;
        this.settings = settings;
        this.steps = steps;
        this.plans = plans;
        this.wishes = wishes;
    }

    public ClassChart get(ClassPath path) {
        return read(classes.get(path));
    }

    /** Joins the caller's transaction, and keeps the class locked until that ends. */
    public <T> T locked(ClassPath path, Function<ClassChart, T> work) {
        return database.inTransaction(() -> work.apply(read(classes.lock(path))));
    }

    /** Makes a change, unless someone else has made one since the caller saw this version. */
    public void change(ChartVersion seen, Consumer<ClassChart> change) {
        locked(seen.path(), chart -> {
            if (chart.version() != seen.version()) {
                throw Refusal.CHART_CHANGED.exception();
            }
            change.accept(chart);
            return chart;
        });
    }

    /** The version is read first, so that a change in between makes it too old and never too new. */
    private ClassChart read(StoredClass stored) {
        SettingsRepository.Versioned saved = settings.of(stored);
        List<StepRepository.Step> trail = steps.of(stored);
        Set<String> present = stored.names().keySet();
        return new ClassChart(
                stored,
                ClassChart.among(wishes.of(stored.school(), stored.id()), present),
                saved.version(),
                saved.settings(),
                newest(stored, trail, seats -> true),
                trail.stream()
                        .findFirst()
                        .filter(step -> step.status() != PlanStatus.DONE)
                        .flatMap(step ->
                                plans.find(step.plan()).map(plan -> new ClassChart.Attempt(plan, step.status()))));
    }

    private Optional<ClassChart.Shown> newest(
            StoredClass stored, List<StepRepository.Step> trail, Predicate<ClassChart.Shown> wanted) {
        return trail.stream()
                .filter(step -> step.status() == PlanStatus.DONE)
                .flatMap(step -> plans
                        .find(step.plan())
                        .flatMap(Seated::of)
                        .map(basis -> new ClassChart.Shown(
                                step.number(),
                                basis,
                                basis.arrange(steps.edits(stored, step), stored),
                                step.answersChanged()))
                        .stream())
                .filter(wanted)
                .findFirst();
    }

    /** The step that undo returns to: the newest one that looks different. Publishing, for one, changes no seat. */
    Optional<ClassChart.Shown> before(ClassChart chart) {
        return chart.shown()
                .flatMap(now -> newest(
                        chart.stored(),
                        steps.of(chart.stored()).stream()
                                .filter(step -> step.number() < now.step())
                                .toList(),
                        earlier -> !earlier.arrangement().equals(now.arrangement())));
    }

    /** How far the chart's newest plan has come. */
    public Optional<PlanStatus> progress(ClassPath path) {
        return steps.of(classes.get(path)).stream().findFirst().map(StepRepository.Step::status);
    }

    public void addStep(ClassChart chart, String plan, List<Edit> edits) {
        dropFailure(chart);
        steps.add(chart.stored(), settings.raiseVersion(chart.stored()), plan, edits);
    }

    void returnTo(ClassChart chart, long step) {
        settings.raiseVersion(chart.stored());
        steps.dropAfter(chart.stored(), step);
    }

    void save(ClassChart chart, ChartSettings changed) {
        dropFailure(chart);
        settings.save(chart.stored(), changed);
    }

    /** A failure is shown until the teacher does something about it. */
    private void dropFailure(ClassChart chart) {
        if (chart.attempt().isPresent() && !chart.isBusy()) {
            steps.dropAfter(
                    chart.stored(), chart.shown().map(ClassChart.Shown::step).orElse(0L));
        }
    }

    /** Each with that pupil alone. */
    public List<FlatRule> rulesNaming(String school, String classId, String pupil) {
        return settings.naming(school, classId, pupil);
    }
}
