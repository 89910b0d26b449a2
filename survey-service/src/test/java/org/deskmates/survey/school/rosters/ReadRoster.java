package org.deskmates.survey.school.rosters;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayInputStream;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.deskmates.model.ProblemException;
import org.deskmates.survey.school.rosters.RosterRows.Kind;

/** The rows that an upload gives on 11 January 2027, to an administrator of the school North with its class 9a. */
record ReadRoster(
        RosterReader.Scope scope, Map<Kind, List<List<String>>> rows, List<String> inOrder, List<String> warnings) {
    private static final SheetIds.Known KNOWN = new SheetIds.Known() {
        @Override
        public List<SheetIds.Named> schools() {
            return List.of(new SheetIds.Named("north", "North", true));
        }

        @Override
        public List<SheetIds.Named> classes(String school) {
            return List.of(
                    new SheetIds.Named("c9", "9a", true),
                    new SheetIds.Named("Chess", "Chess", false),
                    new SheetIds.Named("Year-5-6", "Owls", true));
        }
    };

    static ReadRoster of(byte[] file) {
        return of(file, "sourcedId");
    }

    static ReadRoster of(byte[] file, String teacherColumn) {
        Map<Kind, List<List<String>>> rows = new EnumMap<>(Kind.class);
        Stream.of(Kind.values()).forEach(kind -> rows.put(kind, new ArrayList<>()));
        List<String> inOrder = new ArrayList<>();
        RosterFaults faults = new RosterFaults(Locale.ENGLISH);
        RosterRows taken = (kind, values) -> {
            rows.get(kind).add(values);
            inOrder.add(kind + " " + values);
        };
        try (RosterUpload upload = RosterUpload.receive(new ByteArrayInputStream(file), faults, share -> {})) {
            RosterReader.Scope scope =
                    RosterReader.copy(upload, teacherColumn, LocalDate.of(2027, 1, 11), KNOWN, taken, faults);
            return new ReadRoster(scope, rows, inOrder, faults.remarks().warnings());
        }
    }

    static String refusal(byte[] file) {
        return catchThrowableOfType(ProblemException.class, () -> of(file))
                .problem()
                .detail();
    }

    /** Who is in a class today, as {@code school/class/pupil's name} or {@code school/class/teacher's account}. */
    List<String> members() {
        List<String> members = new ArrayList<>();
        for (List<String> enrolment : rows.get(Kind.ENROLLMENTS)) {
            List<String> schoolClass = row(Kind.CLASSES, enrolment.get(1));
            List<String> user = row(Kind.USERS, enrolment.get(2));
            if (enrolment.get(4).equals("present")
                    && schoolClass.get(5).equals("false")
                    && user.get(4).equals("true")) {
                members.add(String.join(
                        "/",
                        schoolClass.get(3),
                        schoolClass.get(2),
                        user.get(enrolment.get(3).equals("student") ? 2 : 3)));
            }
        }
        return members.stream().distinct().toList();
    }

    private List<String> row(Kind kind, String id) {
        return rows.get(kind).stream()
                .filter(row -> row.get(1).equals(id))
                .findFirst()
                .orElseThrow();
    }
}
