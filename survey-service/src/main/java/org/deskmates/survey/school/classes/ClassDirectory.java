package org.deskmates.survey.school.classes;

import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;
import org.deskmates.survey.platform.access.Caller;
import org.deskmates.survey.platform.access.Role;
import org.deskmates.survey.platform.db.Database;
import org.deskmates.survey.platform.rest.Paging;
import org.deskmates.survey.platform.rest.Problems;
import org.jspecify.annotations.Nullable;

/** Lists the classes that a caller may see, by name. */
@Singleton
public class ClassDirectory {
    public record ClassSummary(
            String school, String schoolName, String id, String name, int pupils, int answered, String survey) {
        public String path() {
            return new ClassPath(school, id).address();
        }

        private ClassSummary at(SurveyProgress.Stage stage) {
            return new ClassSummary(school, schoolName, id, name, pupils, stage.answered(), stage.status());
        }
    }

    private static final String SQL = """
            select c.school, s.name, c.id, c.name,
                   (select count(*) from pupils p where (p.school, p.class) = (c.school, c.id) and left_at is null)
            from (select * from classes c
                  where (lower(c.name), c.school, c.id) > (lower(?), ?, ?) and strpos(lower(c.name), lower(?)) > 0 and archived = ? %s
                  order by lower(c.name), c.school, c.id limit ?) c
            join schools s on s.id = c.school
            order by lower(c.name), c.school, c.id
            """;

    private static final String TAUGHT = """
            select school, class from (
                select school, class, teacher from class_teachers
                union all select school, class, account from class_shares where (until < current_date) is not true) given
            join unnest(?::text[], ?::text[]) own (school, teacher) using (school, teacher)
            """;

    private final Database database;
    private final SurveyProgress surveys;

    ClassDirectory(Database database, SurveyProgress surveys) {
        this.database = database;
        this.surveys = surveys;
    }

    /** Those of one school, or of all the caller's, whose name holds the search text: the archived, or the rest. */
    public Paging.Page<ClassSummary> of(
            Caller caller, @Nullable String school, @Nullable String search, boolean archived, Paging paging) {
        List<Object> values = new ArrayList<>(cursor(paging.afterId()));
        values.add(search == null ? "" : search.strip());
        values.add(archived);
        StringBuilder conditions = new StringBuilder();
        if (school != null) {
            conditions.append(" and c.school = ?");
            values.add(school);
        }
        if (!caller.has(Role.DISTRICT_ADMIN)) {
            conditions.append(" and c.school = any(?)");
            values.add(caller.schools());
            conditions.append(" and (c.school = any(?) or (c.school, c.id) in (" + TAUGHT + "))");
            values.add(caller.schools().stream().filter(caller::administers).toList());
            List<String> schools = new ArrayList<>();
            List<String> accounts = new ArrayList<>();
            for (String own : caller.schools()) {
                caller.accountsAt(own).forEach(account -> {
                    schools.add(own);
                    accounts.add(account);
                });
            }
            values.addAll(List.of(schools, accounts));
        }
        values.add(paging.rows());
        List<ClassSummary> rows = database.list(
                SQL.formatted(conditions),
                row -> new ClassSummary(
                        row.getString(1), row.getString(2), row.getString(3), row.getString(4), row.getInt(5), 0, ""),
                values.toArray());
        List<SurveyProgress.Stage> stages = surveys.of(
                rows.stream().map(row -> new ClassPath(row.school(), row.id())).toList());
        return paging.page(
                IntStream.range(0, rows.size())
                        .mapToObj(i -> rows.get(i).at(stages.get(i)))
                        .toList(),
                ClassDirectory::cursor);
    }

    private static String cursor(ClassSummary last) {
        String place = String.join("\0", last.name(), last.school(), last.id());
        return Base64.getUrlEncoder().withoutPadding().encodeToString(place.getBytes(StandardCharsets.UTF_8));
    }

    private static List<String> cursor(String after) {
        if (after.isEmpty()) {
            return List.of("", "", "");
        }
        if (after.matches("[\\w-]+") && after.length() % 4 != 1) {
            String[] place = new String(Base64.getUrlDecoder().decode(after), StandardCharsets.UTF_8).split("\0", -1);
            if (place.length == 3) {
                return List.of(place);
            }
        }
        throw Problems.invalid("after", "is not from this list. Give the \"next\" of the page before.");
    }
}
