package org.deskmates.survey.surveys.answers;

import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.deskmates.survey.plans.layouts.Enrolment;
import org.deskmates.survey.platform.db.Database;
import org.deskmates.survey.school.classes.Belongings;
import org.deskmates.survey.school.joining.Twins;
import org.deskmates.survey.surveys.Survey;
import org.deskmates.survey.surveys.SurveyQuestion;
import org.deskmates.survey.surveys.SurveyRepository;

/** What becomes of rounds, answers and slips when pupils leave, or turn out to be in the roster too. */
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

    /** Where both twins have answered in a round, the later answer counts. It keeps its date, so it expires no later. */
    void join(@Observes @Priority(Twins.ANSWERS) Twins twins) {
        if (!twins.withinOneClass()) {
            joinRounds(twins);
        }
        run(twins, """
                delete from answers old using given g, pairs p, answers new
                where (old.school, old.class, old.pupil) = (g.school, g.target, p.twin)
                    and (new.school, new.class, new.pupil, new.round) = (g.school, g.source, p.pupil, old.round)
                    and new.answered_at > old.answered_at
                """);
        run(twins, """
                , moved as (
                    insert into answers (school, class, round, pupil, answered_at)
                    select g.school, g.target, a.round, p.twin, a.answered_at from given g, pairs p, answers a
                    where (a.school, a.class, a.pupil) = (g.school, g.source, p.pupil)
                    on conflict do nothing returning pupil, round)
                insert into choices (school, class, round, from_pupil, to_pupil, question, points)
                select g.school, g.target, c.round, p.twin, coalesce(named.twin, c.to_pupil), c.question, c.points
                from given g, pairs p, choices c left join pairs named on named.pupil = c.to_pupil
                where (c.school, c.class, c.from_pupil) = (g.school, g.source, p.pupil)
                    and (p.twin, c.round) in (select pupil, round from moved) and p.twin <> coalesce(named.twin, c.to_pupil)
                order by c.points desc on conflict do nothing
                """);
        run(twins, """
                insert into round_pupils (school, class, round, pupil, last_answer_counts)
                select g.school, g.target, r.round, p.twin, bool_or(r.last_answer_counts) from given g, pairs p, round_pupils r
                where (r.school, r.class, r.pupil) = (g.school, g.source, p.pupil) group by 1, 2, 3, 4
                on conflict (school, class, round, pupil) do update
                set last_answer_counts = round_pupils.last_answer_counts or excluded.last_answer_counts
                """);
        if (twins.withinOneClass()) {
            run(twins, """
                    insert into choices (school, class, round, from_pupil, to_pupil, question, points)
                    select c.school, c.class, c.round, c.from_pupil, p.twin, c.question, c.points from given g, pairs p, choices c
                    where (c.school, c.class, c.to_pupil) = (g.school, g.source, p.pupil) and c.from_pupil <> p.twin
                    on conflict do nothing
                    """);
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

    /** The two latest rounds become one, and the earlier rounds of both classes go before it, by date. One that is still open seats nobody yet. */
    private void joinRounds(Twins twins) {
        Survey ours = surveys.of(twins.from());
        Survey theirs = surveys.of(twins.into());
        Set<SurveyQuestion> asked = EnumSet.copyOf(ours.questions());
        asked.addAll(theirs.questions());
        Survey latest = theirs.equals(Survey.USUAL)
                ? ours
                : new Survey(
                        theirs.round(),
                        theirs.status(),
                        List.copyOf(asked),
                        theirs.names(),
                        theirs.points(),
                        theirs.form());
        surveys.save(twins.from(), ours);
        surveys.save(
                twins.into(),
                new Survey(
                        theirs.round(),
                        latest.status(),
                        latest.questions(),
                        latest.names(),
                        latest.points(),
                        latest.form()));
        // By way of negative numbers, since a key must be unique after every row.
        run(twins, """
                , ranked as (
                    select s.school, s.class, s.round, s.opened_at, s.round = max(s.round) over (partition by s.class) as latest
                    from given g, surveys s where s.school = g.school and s.class in (g.source, g.target)),
                numbered as (
                    select school, class, round, least(
                        row_number() over (order by latest, opened_at, round), 1 + count(*) filter (where not latest) over ()) as number
                    from ranked),
                a as (update answers t set round = -number from numbered n where (t.school, t.class, t.round) = (n.school, n.class, n.round)),
                e as (update expired_answers t set round = coalesce(
                        (select number from numbered n where (t.class, t.round) = (n.class, n.round)), 0)
                    from given g where t.school = g.school and t.class in (g.source, g.target))
                update surveys t set round = -number from numbered n where (t.school, t.class, t.round) = (n.school, n.class, n.round)
                """);
        run(twins, """
                , a as (update answers t set round = -round from given g where t.school = g.school and t.class in (g.source, g.target))
                update surveys t set round = -round from given g where t.school = g.school and t.class in (g.source, g.target)
                """);
        run(twins, """
                insert into surveys as t (school, class, round, status, questions, names, points, form, opened_at, closed_at, size)
                select g.school, g.target, round, status, questions, names, points, form, opened_at, closed_at, size
                from given g, surveys s where (s.school, s.class) = (g.school, g.source)
                on conflict (school, class, round) do update set opened_at = least(t.opened_at, excluded.opened_at),
                    closed_at = case when t.status in ('closed', excluded.status)
                        then greatest(t.closed_at, excluded.closed_at) else t.closed_at end,
                    size = greatest(t.size, excluded.size)
                """);
        run(twins, """
                insert into expired_answers (school, class, round, count)
                select g.school, g.target, e.round, e.count from given g, expired_answers e
                where (e.school, e.class) = (g.school, g.source)
                    and not exists (select from answers a where (a.school, a.class) = (g.school, g.target))
                on conflict do nothing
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
