package org.deskmates.survey.charts;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.deskmates.model.Room;
import org.deskmates.model.Rule;
import org.deskmates.survey.charts.settings.AdaptiveRules;
import org.deskmates.survey.charts.settings.ChartSettings;
import org.deskmates.survey.charts.settings.FlatRule;
import org.deskmates.survey.charts.settings.RuleRepository;
import org.deskmates.survey.charts.steps.Edit;
import org.deskmates.survey.charts.steps.Seated;
import org.deskmates.survey.charts.steps.Step;
import org.deskmates.survey.charts.steps.StepRepository;
import org.deskmates.survey.plans.PlanStatus;
import org.deskmates.survey.plans.Plans;
import org.deskmates.survey.platform.db.Database;
import org.deskmates.survey.school.classes.ClassPath;
import org.deskmates.survey.school.classes.Classes;
import org.deskmates.survey.school.classes.StoredClass;
import org.deskmates.survey.school.rooms.Furniture;
import org.deskmates.survey.school.rooms.Rooms;
import org.deskmates.survey.school.tags.Tags;
import org.deskmates.survey.surveys.answers.Choices;
import org.jspecify.annotations.Nullable;

/** Reads a chart, and guards and records each change of it. */
@Singleton
public class Charts {
    private final Database database;
    private final Classes classes;
    private final Rooms rooms;
    private final Tags tags;
    private final Choices wishes;
    private final ChartRepository repository;
    private final RuleRepository rules;
    private final StepRepository steps;
    private final Plans plans;

    Charts(
            Database database,
            Classes classes,
            Rooms rooms,
            Tags tags,
            Choices wishes,
            ChartRepository repository,
            RuleRepository rules,
            StepRepository steps,
            Plans plans) {
        this.database = database;
        this.classes = classes;
        this.rooms = rooms;
        this.tags = tags;
        this.wishes = wishes;
        this.repository = repository;
        this.rules = rules;
        this.steps = steps;
        this.plans = plans;
    }

    /** As it is at one moment. */
    public ClassChart get(ChartPath path) {
        return database.inSnapshot(() -> read(classes.get(path.ofClass()), path));
    }

    /** Joins the caller's transaction, and keeps the class locked until that ends. */
    public <T> T locked(ChartPath path, Function<ClassChart, T> work) {
        return database.inTransaction(() -> work.apply(read(classes.lock(path.ofClass()), path)));
    }

    /** Makes a change, unless the chart has changed since the caller saw this version. */
    public void change(ChartVersion seen, Consumer<ClassChart> change) {
        locked(seen.path(), chart -> {
            if (chart.version() != seen.version()) {
                throw Refusal.CHART_CHANGED.exception();
            }
            change.accept(chart);
            return chart;
        });
    }

    /** The class's lock does not hold back a plan's end, so the version is read last: new seats never pass under an old one. */
    private ClassChart read(StoredClass stored, ChartPath path) {
        List<StepRepository.Entry> trail = steps.of(path);
        ChartRepository.Row row = repository.find(path).orElseThrow(Refusal.NO_SUCH_CHART::exception);
        Furniture furniture = rooms.furnish(
                        path.school(),
                        List.of(Objects.requireNonNullElse(row.room(), stored.roomChoice())),
                        stored.pupils().size())
                .get(0);
        List<FlatRule> own = rules.of(stored, path.chart());
        List<FlatRule> ofClass = rules.of(stored, RuleRepository.OF_CLASS);
        Choices.Charted charted = wishes.charted(stored);
        return new ClassChart(
                path,
                row.name(),
                charted.stored(),
                furniture,
                charted.choices(),
                row.version(),
                row.aim().withRules(plain(own)),
                plain(ofClass),
                new AdaptiveRules(adaptive(own), adaptive(ofClass), tags.of(path.ofClass()), false),
                newest(stored, path, trail, seats -> true),
                trail.stream()
                        .findFirst()
                        .filter(step -> step.status() != PlanStatus.DONE)
                        .flatMap(step ->
                                plans.find(step.plan()).map(plan -> new ClassChart.Attempt(plan, step.status()))));
    }

    private static List<Rule> plain(List<FlatRule> stated) {
        return stated.stream().flatMap(rule -> rule.rule().stream()).toList();
    }

    private static List<FlatRule> adaptive(List<FlatRule> stated) {
        return stated.stream().filter(FlatRule::isAdaptive).toList();
    }

    private Optional<ClassChart.Shown> newest(
            StoredClass stored, ChartPath path, List<StepRepository.Entry> trail, Predicate<ClassChart.Shown> wanted) {
        return trail.stream()
                .filter(step -> step.status() == PlanStatus.DONE)
                .flatMap(step ->
                        plans
                                .find(step.plan())
                                .flatMap(Seated::of)
                                .map(basis -> shown(stored, path, step, basis))
                                .stream())
                .filter(wanted)
                .findFirst();
    }

    private ClassChart.Shown shown(StoredClass stored, ChartPath path, StepRepository.Entry step, Seated basis) {
        Map<Boolean, List<Edit>> edits = steps.edits(path, step.number());
        List<String> lifted = edits.getOrDefault(true, List.of()).stream()
                .map(Edit::pupil)
                .filter(stored.names()::containsKey)
                .toList();
        List<Edit> laid = edits.getOrDefault(false, List.of());
        return new ClassChart.Shown(
                step,
                basis,
                basis.arrange(laid, stored).keepingEmpty(step.keptEmpty()),
                lifted,
                laid.stream()
                        .filter(edit -> stored.pupil(edit.pupil()).isEmpty())
                        .toList());
    }

    /** The step that undo returns to: the newest one that looks different. Publishing, for one, changes no seat. */
    public Optional<ClassChart.Shown> before(ClassChart chart) {
        return chart.shown()
                .flatMap(now -> newest(
                        chart.stored(),
                        chart.path(),
                        steps.of(chart.path()).stream()
                                .filter(step -> step.number() < now.step().number())
                                .toList(),
                        earlier -> !earlier.arrangement().equals(now.arrangement())));
    }

    /** The seats as they were last left in a room. */
    Optional<ClassChart.Shown> lastIn(ClassChart chart, Room room) {
        return newest(
                chart.stored(),
                chart.path(),
                steps.of(chart.path()),
                seats -> seats.arrangement().isIn(room));
    }

    /** How far the chart's newest plan has come. */
    public Optional<PlanStatus> progress(ChartPath path) {
        return steps.of(path).stream().findFirst().map(StepRepository.Entry::status);
    }

    /** For seats that are known. */
    public void addStep(ClassChart chart, Step step) {
        addStep(chart, step, null);
    }

    /** For seats that the step's plan has yet to bring, and that nobody has seen. */
    public void await(ClassChart chart, Step step) {
        addStep(chart, step, step.plan());
    }

    private void addStep(ClassChart chart, Step step, @Nullable String awaited) {
        dropFailure(chart);
        steps.add(chart.path(), repository.raiseVersion(chart.path(), awaited), step);
    }

    void returnTo(ClassChart chart, long step) {
        repository.raiseVersion(chart.path(), null);
        steps.dropAfter(chart.path(), step);
    }

    /** The rules about tags and furniture stay. */
    public void save(ClassChart chart, ChartSettings changed) {
        saveRules(chart, false, beside(changed.rules(), chart.adaptive().own()));
        repository.saveAim(chart.path(), changed);
    }

    /** The rules about tags and furniture stay. */
    public void saveClassRules(ClassChart seenIn, List<Rule> changed) {
        saveRules(seenIn, true, beside(changed, seenIn.adaptive().ofClass()));
    }

    /** Replaces the chart's own rules, or the class's. Those are part of every chart, so each gets a new version. */
    public void saveRules(ClassChart chart, boolean ofClass, List<FlatRule> stated) {
        dropFailure(chart);
        if (ofClass) {
            ClassPath path = chart.path().ofClass();
            repository.of(path).forEach(row -> repository.raiseVersion(ChartPath.of(path, row.id())));
        } else {
            repository.raiseVersion(chart.path());
        }
        rules.save(
                chart.stored(), ofClass ? RuleRepository.OF_CLASS : chart.path().chart(), stated);
    }

    private static List<FlatRule> beside(List<Rule> plain, List<FlatRule> adaptive) {
        return Stream.concat(plain.stream().map(FlatRule::of), adaptive.stream())
                .toList();
    }

    /** A failure is shown until the teacher does something about it. */
    private void dropFailure(ClassChart chart) {
        if (chart.attempt().isPresent() && !chart.isBusy()) {
            steps.dropAfter(
                    chart.path(),
                    chart.shown().map(seats -> seats.step().number()).orElse(0L));
        }
    }

    /** Each with that pupil alone. */
    public List<FlatRule> rulesNaming(String school, String classId, String pupil) {
        return rules.naming(school, classId, pupil);
    }
}
