package org.deskmates.survey.school.rosters;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deskmates.survey.files.sheets.Row;
import org.deskmates.survey.files.tables.Words;

/** Finds the columns of a roster that is one sheet. A heading says whose it is and what it holds, in either order. */
final class SheetColumns {
    static final String SCHOOL = "school";
    static final String SCHOOL_ID = "school id";
    static final String CLASS = "class";
    static final String CLASS_ID = "class id";
    static final String PUPIL = "pupil";
    static final String TEACHER = "teacher";
    /** These follow {@link #PUPIL} or {@link #TEACHER}. */
    static final String ID = " id";

    static final String PREFERRED = " preferred";
    static final String CALLED = " called";
    static final String GIVEN = " given";
    static final String PREFIX = " prefix";
    static final String FAMILY = " family";
    static final String EMAIL = " email";
    static final String USERNAME = " username";

    static final String YEAR = "year";
    static final String ROLE = "role";
    static final String STATUS = "status";
    static final String BEGIN = "begin";
    static final String END = "end";

    private static final Map<String, String> OWNERS = Map.of(
            SCHOOL,
            "school schule schul ecole lecole etablissement letablissement escuela colegio centro campus vestiging",
            CLASS,
            "class klas klasse classe clase section group groep gruppe groupe grupo homeroom form course kurs"
                    + " lesgroep stamgroep stamklas tutorgroup reggroup registrationgroup",
            PUPIL,
            "pupil student learner child leerling schuler schueler schulerin eleve leleve alumno alumna estudiante",
            TEACHER,
            "teacher tutor instructor classteacher homeroomteacher formtutor docent leraar leerkracht mentor"
                    + " lehrer lehrerin lehrkraft klassenlehrer enseignant lenseignant professeur profesor profesora docente");

    /** Where a sheet has two headings for one thing, the earlier one in the list counts. */
    private static final Map<String, String> PARTS = Map.of(
            "",
            "fullname name naam volledigenaam nomcomplet nombrecompleto nom nombre",
            ID,
            "sourcedid sisid id idnumber number nummer numero no nr code identifiant codigo",
            PREFERRED,
            "preferredname",
            CALLED,
            "roepnaam rufname",
            GIVEN,
            "firstname givenname forename first voornaam vorname prenom",
            PREFIX,
            "tussenvoegsel tussenvoegsels voorvoegsel",
            FAMILY,
            "lastname familyname surname last achternaam nachname familienname nomfamille apellidos apellido",
            EMAIL,
            "email emailaddress emailadres emailadresse mail courriel correo correoelectronico",
            USERNAME,
            "username login account gebruikersnaam benutzername");

    private static final Map<String, String> OTHERS = Map.of(
            YEAR, "grade gradelevel year yeargroup leerjaar jahrgang stufe niveau grado curso",
            ROLE, "role rol rolle usertype",
            STATUS, "status enrollmentstatus enrolmentstatus statut estado",
            BEGIN, "begindate startdate entrydate begindatum startdatum eintrittsdatum datedebut fechainicio",
            END,
                    "enddate exitdate leavedate leavingdate withdrawaldate einddatum uitschrijfdatum enddatum"
                            + " austrittsdatum datefin datesortie fechafin fechabaja");

    private static final Set<String> FILLERS = Set.of("of", "the", "van", "de", "des", "der", "du", "del", "la", "l");
    /** A bare "Number" is as often the place in a list. */
    private static final Set<String> NO_PUPILS_ALONE =
            Set.of("number", "nummer", "numero", "no", "nr", "code", "codigo");

    /** The rank of "Pupil": after "Pupil name", and before a bare "Name". */
    private static final int OWNER_ALONE = 50;

    private record Meaning(String field, int rank) {}

    private static final Map<String, Meaning> MEANINGS = meanings();

    private final Row row;
    private final Map<String, List<Integer>> found = new HashMap<>();
    private final List<String> plain;

    SheetColumns(Row row) {
        this.row = row;
        plain = row.texts().stream()
                .map(text -> Words.of(text.replace("#", " number")).stream()
                        .filter(word -> !FILLERS.contains(word))
                        .collect(Collectors.joining()))
                .toList();
        IntStream.range(0, plain.size())
                .boxed()
                .filter(column -> MEANINGS.containsKey(plain.get(column)))
                .sorted(Comparator.comparing(column -> meaning(column).rank()))
                .forEach(column -> found.computeIfAbsent(meaning(column).field(), field -> new ArrayList<>())
                        .add(column));
    }

    private Meaning meaning(int column) {
        return Objects.requireNonNull(MEANINGS.get(plain.get(column)));
    }

    private static Map<String, Meaning> meanings() {
        Map<String, Meaning> all = new HashMap<>();
        PARTS.forEach((part, words) -> {
            List<String> ranked = List.of(words.split(" "));
            for (String word : ranked) {
                OWNERS.forEach((owner, owners) -> Stream.of(owners.split(" "))
                        .flatMap(own -> Stream.of(
                                own + word, own + "s" + word, own + "n" + word, own + "en" + word, word + own))
                        .forEach(heading -> all.put(heading, new Meaning(owner + part, ranked.indexOf(word)))));
                if (!NO_PUPILS_ALONE.contains(word)) {
                    all.put(word, new Meaning(PUPIL + part, 2 * OWNER_ALONE + ranked.indexOf(word)));
                }
            }
        });
        OWNERS.forEach((owner, words) -> Stream.of(words.split(" "))
                .flatMap(word -> Stream.of(word, word + "s"))
                .forEach(word -> all.put(word, new Meaning(owner, OWNER_ALONE))));
        OTHERS.forEach((field, words) ->
                Stream.of(words.split(" ")).forEach(word -> all.put(word, new Meaning(field, 0))));
        return all;
    }

    /** {@link #PUPIL} or {@link #TEACHER} for a word that means either, as in a column of roles. */
    static String ownerOf(String word) {
        Meaning meaning = MEANINGS.get(String.join("", Words.of(word)));
        return meaning != null && meaning.rank() == OWNER_ALONE ? meaning.field() : "";
    }

    Row row() {
        return row;
    }

    int count() {
        return found.size();
    }

    boolean has(String field) {
        return found.containsKey(field);
    }

    boolean isComplete() {
        return (has(CLASS) || has(CLASS_ID))
                && Stream.of("", PREFERRED, CALLED, GIVEN).anyMatch(part -> has(PUPIL + part));
    }

    /** From left to right. */
    List<Integer> all(String field) {
        return found.getOrDefault(field, List.of()).stream().sorted().toList();
    }

    /** A heading that stands twice, as "First name" may for a pupil and a teacher. */
    Optional<String> doubled() {
        return found.entrySet().stream()
                .filter(field ->
                        field.getKey().startsWith(PUPIL) && !field.getKey().endsWith(EMAIL))
                .map(field -> field.getValue().get(0))
                .filter(column -> Collections.frequency(plain, plain.get(column)) > 1)
                .map(row::text)
                .findFirst();
    }

    RosterCsv.Columns byField() {
        return new RosterCsv.Columns(
                row.texts(), field -> found.getOrDefault(field, List.of(-1)).get(0));
    }

    /** The headings that were not understood. */
    List<String> unread() {
        return IntStream.range(0, plain.size())
                .filter(column -> !row.text(column).isEmpty() && !MEANINGS.containsKey(plain.get(column)))
                .mapToObj(row::text)
                .toList();
    }
}
