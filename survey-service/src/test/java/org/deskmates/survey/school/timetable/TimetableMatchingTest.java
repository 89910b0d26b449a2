package org.deskmates.survey.school.timetable;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.deskmates.fixtures.MadeUpTimetable;
import org.deskmates.fixtures.SharedData;
import org.deskmates.fixtures.SharedTimetable;
import org.deskmates.survey.platform.access.Role;
import org.deskmates.survey.platform.access.StaffMember;
import org.deskmates.survey.school.rooms.SavedRoom;
import org.deskmates.survey.school.timetable.reading.TimetableFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;

/** All but the shared timetable is made up. */
class TimetableMatchingTest {
    private RoomMatching rooms = new RoomMatching(List.of());

    /** A class is its id, or {@code id=name}. */
    private TimetableMatching match(byte[] file, String... classes) {
        return new TimetableMatching(
                TimetableFile.read(file, Locale.ENGLISH).lines(),
                Stream.of(classes)
                        .map(one -> new NameIndex.Named(one.replaceFirst("=.*", ""), one.replaceFirst(".*=", "")))
                        .toList(),
                rooms);
    }

    private static List<String> whole(TimetableMatching matching) {
        return matching.lessons().stream()
                .filter(LessonRow::whole)
                .map(lesson -> lesson.classId() + " " + lesson.subject() + " " + lesson.room())
                .distinct()
                .toList();
    }

    @Test
    @EnabledIf(SharedData.IS_EXPECTED)
    void theSharedWeekHas506WholeClassRowsIn135Rooms() {
        List<LessonRow> whole =
                match(SharedTimetable.file(), SharedTimetable.classes().toArray(String[]::new)).lessons().stream()
                        .filter(LessonRow::whole)
                        .toList();

        assertThat(whole).hasSize(506);
        assertThat(whole.stream()
                        .map(lesson -> lesson.classId() + "/" + lesson.room())
                        .distinct())
                .hasSize(135);
    }

    @Test
    void aWholeClassLessonHasARoomAndOneClassThatIsNowhereElse() {
        MadeUpTimetable week = new MadeUpTimetable()
                .lesson("9a", "Maths", "KAY", "101", 1, 1)
                .coupled("9a", "Maths", "ABE", "101", 1, 1)
                .coupled("9a", "Maths", "KAY", "", 2, 1)
                .lesson("9a", "Help", "ZED", "", 1, 1)
                .lesson("9a", "Choir", "MUL", "Hall", 1, 2)
                .coupled("9b", "Choir", "MUL", "Hall", 1, 2)
                .lesson("9a", "French", "DUP", "102", 1, 3, 4)
                .lesson("9a", "Latin", "CAE", "103", 1, 4)
                .lesson("9a", "Science", "NEW", "~104~105", 1, 5);

        for (byte[] file : List.of(week.untis(), week.csv())) {
            TimetableMatching matching = match(file, "9a");

            assertThat(matching.lessons())
                    .hasSize(9)
                    .filteredOn(LessonRow::whole)
                    .containsExactly(new LessonRow("9a", "Maths", List.of("ABE", "KAY"), "101", 1, 1, true));
            assertThat(matching.courses())
                    .extracting(TimetableReport.CourseEntry::subject)
                    .containsExactly("Choir", "French", "Latin", "Science");
        }
    }

    @Test
    void aClassIsFoundAsAPersonWouldAndNeverGuessed() {
        MadeUpTimetable week = new MadeUpTimetable();
        List.of("09A", "c-17", "5 b", "6a", "6a-2", "7a", "1.1", "9a+", "Art, late", "8a, 8b")
                .forEach(name -> week.lesson(name, "M", "", "", 1, 1));

        assertThat(match(
                                week.untis(),
                                "x=9a",
                                "c-17=Oaks",
                                "05b",
                                "p=6a",
                                "6a-2=6a",
                                "7a=8c",
                                "q=7a",
                                "11",
                                "art=Art, late",
                                "8a")
                        .classes())
                .containsOnly(
                        Map.entry("09A", List.of("x")),
                        Map.entry("c-17", List.of("c-17")),
                        Map.entry("5 b", List.of("05b")),
                        Map.entry("6a", List.of("p", "6a-2")),
                        Map.entry("6a-2", List.of("6a-2")),
                        Map.entry("7a", List.of("7a", "q")),
                        Map.entry("1.1", List.of()),
                        Map.entry("9a+", List.of()),
                        Map.entry("Art, late", List.of("art")),
                        Map.entry("8a", List.of("8a")),
                        Map.entry("8b", List.of()));
    }

    @Test
    void aCourseThatIsAClassOfItsOwnIsWhole() {
        MadeUpTimetable week = new MadeUpTimetable()
                .lesson("Q1", "M-LK1", "KAY", "201", 2, 1)
                .coupled("Q1", "E-LK1", "ABE", "202", 2, 1)
                .lesson("Q2", "E-LK1", "ABE", "202", 3, 1)
                .coupled("Q2", "Art", "ZED", "203", 3, 1)
                .lesson("", "Duty", "", "", 1, 1);
        for (String name : List.of("09a", "09b")) {
            week.coupled(name, "Latin", "CAE", "101", 1, 1)
                    .coupled(name, "French", "DUP", "102", 1, 1)
                    .coupled(name, "French", "MUL", "103", 1, 1);
        }

        TimetableMatching matching = match(
                week.untis(),
                "9a",
                "9b",
                "m=Q1 M-LK1",
                "e=E-LK1",
                "art",
                "la=Latin 9",
                "fr=9 French",
                "mul=9 French (MUL)");

        assertThat(whole(matching))
                .containsExactlyInAnyOrder(
                        "m M-LK1 201", "art Art 203", "la Latin 101", "mul French 103", "fr French 102");
        assertThat(matching.lessons()).hasSize(5);
        assertThat(whole(match(week.untis(), "9a", "9b", "fr=9 French")))
                .as("two groups fit the name")
                .isEmpty();
    }

    @Test
    void aRoomIsTheSchoolsOrIsAddedUnderItsName() {
        rooms = new RoomMatching(Stream.of("lab=Big lab", "a=Twin", "b=Twin", "12=12")
                .map(one ->
                        new SavedRoom(one.replaceFirst("=.*", ""), one.replaceFirst(".*=", ""), List.of("##"), 1, true))
                .toList());
        MadeUpTimetable week = new MadeUpTimetable().lesson("other", "M", "", "Unused", 1, 1);
        List<String> names = List.of("big LAB", "lab", "Twin", "012", "Außen 1", "außen 1", "default", "..");
        for (int period = 0; period < names.size(); period++) {
            week.lesson("9a", "M", "", names.get(period), 1, period);
        }

        List<LessonRow> lessons = match(week.untis(), "9a").lessons();

        assertThat(lessons)
                .extracting(LessonRow::room)
                .containsExactly("lab", "lab", null, "012", "Außen 1", "Außen 1", "default-2", "room");
        assertThat(rooms.toAdd(lessons))
                .extracting(NameIndex.Named::name)
                .containsExactly("..", "012", "Außen 1", "default");
        assertThat(rooms.ambiguous()).isEqualTo(Map.of("Twin", List.of("a", "b")));
    }

    @Test
    void aCommaInARoomsNameMakesNoList() {
        assertThat(rooms.namesIn("Lab, ground floor")).containsExactly("Lab, ground floor");
        assertThat(rooms.namesIn("Lab 1, Lab 2")).containsExactly("Lab 1", "Lab 2");
        assertThat(rooms.namesIn("101,Hall")).containsExactly("101", "Hall");
        assertThat(rooms.namesIn("~Big lab~101")).containsExactly("Big lab", "101");
    }

    @Test
    void aCodeSuggestsThoseWhomItMayAbbreviate() {
        CodeSuggestions suggestions = new CodeSuggestions(Stream.of("Mia Ulrich", "Jan Müller", "Piet van Dam")
                .map(name -> new StaffMember(
                        name, name, null, Role.TEACHER, List.of(), Set.of("t" + name.length() + "@school.example")))
                .toList());

        assertThat(Stream.of("MÜL", "PvD", "T12", "Müller, J.", "XYZ", "-")
                        .map(code -> suggestions.of(code).stream()
                                .map(StaffMember::label)
                                .toList()))
                .containsExactly(
                        List.of("Jan Müller", "Mia Ulrich"),
                        List.of("Piet van Dam"),
                        List.of("Piet van Dam"),
                        List.of("Jan Müller"),
                        List.of(),
                        List.of());
    }
}
