package org.deskmates.survey.surveys.answers;

import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import org.deskmates.survey.plans.layouts.Enrolment;
import org.deskmates.survey.platform.db.Database;
import org.deskmates.survey.school.classes.Belongings;
import org.deskmates.survey.school.joining.Twins;
import org.deskmates.survey.surveys.Survey;
import org.deskmates.survey.surveys.SurveyRepository;

/** What becomes of answers and slips when pupils leave, or turn out to be in the roster too. */
@Singleton
class AnswerHandover implements Belongings.Counter {
    /** Names the two classes and the pairs of twins for the statement that follows. */
    private static final String RENAMING = """
            with given (source, target, school) as (values (?, ?, ?)),
            pairs (pupil, twin) as (select * from unnest(?::text[], ?::text[]))
            """;

    private final Database database;
    private final SurveyRepository surveys;

    AnswerHandover(Database database, SurveyRepository surveys) {
        this.database = database;
        this.surveys = surveys;
    }

    @Override
    public Belongings of(List<Enrolment> leavers) {
        String sql = """
                with leavers as (select * from %s)
                select (select count(*) from answers join leavers using (school, class, pupil)),
                    (select count(*) from (
                        select c.* from choices c join leavers l on (l.school, l.class, l.pupil) = (c.school, c.class, c.from_pupil)
                        union
                        select c.* from choices c join leavers l on (l.school, l.class, l.pupil) = (c.school, c.class, c.to_pupil)) named)
                """.formatted(Enrolment.TABLE);
        return database.first(sql, row -> new Belongings(row.getLong(1), row.getLong(2), 0), Enrolment.columns(leavers))
                .orElseThrow();
    }

    /** Where both twins have answered, the later answer counts. It keeps its date, so it expires no later. */
    void join(@Observes @Priority(Twins.ANSWERS) Twins twins) {
        run(twins, """
                delete from answers old using given g, pairs p, answers new
                where (old.school, old.class, old.pupil) = (g.school, g.target, p.twin)
                    and (new.school, new.class, new.pupil) = (g.school, g.source, p.pupil) and new.answered_at > old.answered_at
                """);
        run(twins, """
                , moved as (
                    insert into answers (school, class, pupil, answered_at)
                    select g.school, g.target, p.twin, a.answered_at from given g, pairs p, answers a
                    where (a.school, a.class, a.pupil) = (g.school, g.source, p.pupil)
                    on conflict do nothing returning pupil)
                insert into choices (school, class, from_pupil, to_pupil, question, points)
                select g.school, g.target, p.twin, coalesce(named.twin, c.to_pupil), c.question, c.points
                from given g, pairs p, choices c left join pairs named on named.pupil = c.to_pupil
                where (c.school, c.class, c.from_pupil) = (g.school, g.source, p.pupil)
                    and p.twin in (select pupil from moved) and p.twin <> coalesce(named.twin, c.to_pupil)
                order by c.points desc on conflict do nothing
                """);
        if (twins.withinOneClass()) {
            run(twins, """
                    insert into choices (school, class, from_pupil, to_pupil, question, points)
                    select c.school, c.class, c.from_pupil, p.twin, c.question, c.points from given g, pairs p, choices c
                    where (c.school, c.class, c.to_pupil) = (g.school, g.source, p.pupil) and c.from_pupil <> p.twin
                    on conflict do nothing
                    """);
        } else {
            run(twins, """
                    insert into expired_answers select g.school, g.target, e.count from given g, expired_answers e
                    where (e.school, e.class) = (g.school, g.source)
                        and not exists (select from answers a where (a.school, a.class) = (g.school, g.target))
                    on conflict do nothing
                    """);
            Survey theirs = surveys.of(twins.into());
            Survey ours = surveys.of(twins.from());
            surveys.save(
                    twins.into(), theirs.equals(Survey.USUAL) ? ours : theirs.alsoAsking(Set.copyOf(ours.questions())));
        }
        // The slip that is in a pupil's hand is the one of the class that was in use.
        run(twins, """
                delete from survey_codes old using given g, pairs p, survey_codes new
                where (old.school, old.class, old.pupil) = (g.school, g.target, p.twin)
                    and (new.school, new.class, new.pupil) = (g.school, g.source, p.pupil)
                """);
        run(twins, """
                update survey_codes c set class = g.target, pupil = p.twin from given g, pairs p
                where (c.school, c.class, c.pupil) = (g.school, g.source, p.pupil)
                """);
    }

    private void run(Twins twins, String sql) {
        List<String> pupils = List.copyOf(twins.ids().keySet());
        database.update(
                RENAMING + sql,
                twins.from().id(),
                twins.into().id(),
                twins.from().school(),
                pupils,
                pupils.stream().map(twins::idOf).toList());
    }
}
