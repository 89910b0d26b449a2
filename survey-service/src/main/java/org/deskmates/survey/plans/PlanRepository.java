package org.deskmates.survey.plans;

import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.deskmates.events.PlanFinished;
import org.deskmates.events.Seating;
import org.deskmates.json.Json;
import org.deskmates.json.Submission;
import org.deskmates.model.PlanRequest;
import org.deskmates.model.Problem;
import org.deskmates.model.Quality;
import org.deskmates.score.Assessment;
import org.deskmates.score.Classroom;
import org.deskmates.survey.platform.db.Database;
import org.deskmates.survey.platform.rest.Paging;
import org.jspecify.annotations.Nullable;

/** The table of plans. */
@Singleton
public class PlanRepository {

    private static final int ENDED = PlanStatus.DONE.ordinal();

    public record Names(Map<String, String> byId) {}

    private final Database database;

    PlanRepository(Database database) {
        this.database = database;
    }

    /** Returns the plan's position. It has a sender where its pupils and choices came with the request. */
    long add(String id, String chart, long revision, Submission submission, @Nullable String sender) {
        PlanRequest request = submission.request();
        return database.number(
                """
                insert into plans (id, school, class, room, revision, draft, request, names, chart, valid_from, valid_until,
                    sender, from_outside)
                values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?) returning position
                """,
                id,
                request.school(),
                request.classId(),
                request.room().id(),
                revision,
                request.publication().draft(),
                Json.text(request),
                Json.text(new Names(submission.names())),
                chart,
                request.publication().validFrom(),
                request.publication().validUntil(),
                sender,
                sender != null);
    }

    /** A plan that repeats another is for the same readers. Returns the new plan's id. */
    public String copySender(String from, String to) {
        database.update(
                "update plans set (sender, from_outside) = (select sender, from_outside from plans where id = ?) where id = ?",
                from,
                to);
        return to;
    }

    Optional<Plans.Origin> origin(String id) {
        return database.first(
                "select school, class, sender from plans where id = ?",
                row -> new Plans.Origin(row.getString(1), row.getString(2), row.getString(3)),
                id);
    }

    /** The first and the last sender are found in the index at once, and all others lie between them. */
    boolean anySentByAnother(String school, String classId, String subject) {
        return database.exists(
                "select from plans where school = ? and class = ? having min(sender) <> ? or max(sender) <> ?",
                school,
                classId,
                subject,
                subject);
    }

    boolean anyOf(String school, String classId) {
        return database.exists("""
                select where exists (select from plans where school = ? and class = ?)
                    or exists (select from published_classes where school = ? and class = ?)
                """, school, classId, school, classId);
    }

    public Optional<Plan> find(String id) {
        return database.first("select * from plans where id = ?", PlanRepository::plan, id);
    }

    /** A class's plans, the newest first. With a sender, it leaves out the plans that others sent. */
    public Paging.Page<PlanSummary> of(String school, String classId, @Nullable String sender, Paging paging) {
        String sql = """
                select position, id, room, status, revision, draft, created_at from plans
                where school = ? and class = ? and (sender <> ?) is not true and position < ?
                order by position desc limit ?
                """;
        return paging.page(
                database.list(
                        sql, PlanRepository::summary, school, classId, sender, paging.beforePosition(), paging.rows()),
                PlanSummary::position);
    }

    /** Those of the plans that have ended or are gone. */
    List<String> notRunning(Collection<String> ids) {
        return database.list(
                "select id from unnest(?) as wanted (id) where not exists (select from plans p where p.id = wanted.id and status < ?)",
                row -> row.getString(1),
                ids,
                ENDED);
    }

    /** Some running plans that were last sent before that time. They count as sent now. */
    public List<String> takeSentBefore(Instant time, int most) {
        String sql = """
                update plans set sent_at = now()
                where id = any (array(
                    select id from plans where status < %d and sent_at < ? limit ? for update skip locked))
                returning id
                """.formatted(ENDED);
        return database.list(sql, row -> row.getString(1), time, most);
    }

    public void advance(Collection<String> ids, PlanStatus status) {
        if (!ids.isEmpty()) {
            database.update(
                    "update plans set status = ? where id = any (?) and status < ?",
                    status.ordinal(),
                    ids,
                    status.ordinal());
        }
    }

    /** Returns the results that ended a plan, and so leaves out those of plans that are unknown or had ended. */
    public <T> List<T> finish(List<T> results, Function<T, PlanFinished> event) {
        // Once its answers are gone, the number of the stranded would tell whom nobody chose.
        String sql = """
                update plans set status = ?,
                    seating = case when answers_expired then (found::jsonb #- '{quality,stranded}')::text else found end
                from (values (?::text)) as result (found) where id = ? and status < ?
                """;
        return database.updateEach(sql, results, event.andThen(result ->
                new Object[] {PlanStatus.DONE.ordinal(), Json.text(result.seating()), result.planId(), ENDED}));
    }

    public void fail(String id, Problem problem) {
        database.update(
                "update plans set status = ?, problem = ? where id = ? and status < ?",
                PlanStatus.FAILED.ordinal(),
                Json.text(problem),
                id,
                ENDED);
    }

    public static Plan plan(ResultSet row) throws SQLException {
        String seating = row.getString("seating");
        String problem = row.getString("problem");
        PlanRequest request = Json.read(row.getString("request"), PlanRequest.class);
        boolean expired = row.getBoolean("answers_expired");
        return new Plan(
                row.getString("id"),
                row.getLong("revision"),
                PlanStatus.values()[row.getInt("status")],
                request,
                Json.read(row.getString("names"), Names.class).byId(),
                seating == null ? null : seating(seating, request, expired),
                problem == null ? null : Json.read(problem, Problem.class),
                expired,
                row.getTimestamp("created_at").toInstant());
    }

    /** Release 1.0.0 did not count the stranded, so they are counted here while there are answers to count them by. */
    private static Seating seating(String json, PlanRequest request, boolean expired) {
        Seating stored = Json.read(json, Seating.class);
        if (expired || json.contains("\"softBreaches\":")) {
            return stored;
        }
        int stranded = new Assessment(new Classroom(request), stored.layout())
                .quality()
                .stranded();
        Quality quality = new Quality(stored.quality().score(), stored.quality().leftOut(), stranded, 0);
        return new Seating(stored.layout(), quality, stored.phases(), stored.warnings(), stored.warningCodes());
    }

    private static PlanSummary summary(ResultSet row) throws SQLException {
        boolean draft = row.getBoolean("draft");
        return new PlanSummary(
                row.getLong("position"),
                row.getString("id"),
                row.getString("room"),
                PlanStatus.values()[row.getInt("status")],
                draft ? null : row.getLong("revision"),
                draft,
                row.getTimestamp("created_at").toInstant());
    }

    public String chartOf(String id) {
        return database.first("select chart from plans where id = ?", row -> row.getString(1), id)
                .orElseThrow();
    }
}
