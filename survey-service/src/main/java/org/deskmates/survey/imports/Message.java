package org.deskmates.survey.imports;

import java.util.Locale;

/** What the readers tell a teacher, in English and Dutch. No message says who chose whom. */
enum Message {
    EMPTY("The file is empty. Choose a file with names in it.", "Het bestand is leeg. Kies een bestand met namen."),
    TOO_LARGE(
            "The file holds more than %s MB. Save only the sheet with this class and try again.",
            "Het bestand bevat meer dan %s MB. Sla alleen het blad met deze klas op en probeer het opnieuw."),
    TOO_MANY_CELLS(
            "The file has more than %s rows, %s columns or %s cells. Keep only this class in it.",
            "Het bestand heeft meer dan %s rijen, %s kolommen of %s cellen. Laat alleen deze klas erin staan."),
    TOO_WIDE(
            "The sheet has more than %s columns and is no matrix of pupils. Remove the columns that are not needed.",
            "Het blad heeft meer dan %s kolommen en is geen matrix van leerlingen. Verwijder de overbodige kolommen."),
    CELL_TOO_LONG(
            "A cell in column %s has more than %s characters. Shorten it, or look for a stray quotation mark.",
            "Een cel in kolom %s heeft meer dan %s tekens. Kort hem in, of zoek naar een los aanhalingsteken."),
    TOO_MANY_PUPILS(
            "The file names more than %s pupils. Keep only this class in it.",
            "Het bestand noemt meer dan %s leerlingen. Laat alleen deze klas erin staan."),
    TOO_MANY_CHOICES(
            "The file holds more than %s choices. Keep only this class in it.",
            "Het bestand bevat meer dan %s keuzes. Laat alleen deze klas erin staan."),
    TOO_MANY_DOUBTS(
            "More than %s names or points are unclear, the first in row %s. Check that the file is this class's.",
            "Meer dan %s namen of punten zijn onduidelijk, de eerste in rij %s. Is dit het bestand van deze klas?"),
    OTHER_FORMAT(
            "This looks like %s, which cannot be read. Save it as XLSX or CSV, without a password.",
            "Dit lijkt op %s en kan niet worden gelezen. Sla het op als XLSX of CSV, zonder wachtwoord."),
    NOT_TEXT(
            "The file is not text in a known encoding, nor a workbook. Save it as XLSX or as CSV in UTF-8.",
            "Het bestand is geen tekst in een bekende codering en geen werkmap. Sla het op als XLSX of CSV (UTF-8)."),
    BAD_BYTES(
            "Line %s has characters in an unknown encoding. Retype them, or save the file as XLSX or as CSV in UTF-8.",
            "Regel %s bevat tekens in een onbekende codering. Typ ze opnieuw, of sla het bestand op als XLSX of CSV (UTF-8)."),
    DAMAGED(
            "The workbook is damaged or incomplete. Open it and save it again as XLSX or CSV.",
            "De werkmap is beschadigd of onvolledig. Open hem en sla hem opnieuw op als XLSX of CSV."),
    OPEN_QUOTE(
            "A quotation mark in row %s is never closed. Close or remove it.",
            "Een aanhalingsteken in rij %s wordt niet gesloten. Sluit het of haal het weg."),
    NO_NAMES(
            "No column with the pupils' names was found. Put the heading \"Name\" above it.",
            "Er is geen kolom met namen van leerlingen gevonden. Zet de kop \"Naam\" erboven."),
    NOT_A_NAME(
            "Row %s: \"%s\" is too long for a name. Shorten it.",
            "Rij %s: \"%s\" is te lang voor een naam. Kort het in."),
    UNKNOWN_QUESTION(
            "Row %s: \"%s\" is not a question. Write sit-with, not-sit-with, work-with or not-work-with.",
            "Rij %s: \"%s\" is geen vraag. Schrijf zitten, niet zitten, werken of niet werken."),
    UNPAIRED_POINTS(
            "It is not clear which choice the points in column %s are for. Head the columns Choice 1, Points 1, and so on.",
            "Het is onduidelijk bij welke keuze de punten in kolom %s horen. Gebruik de koppen Keuze 1, Punten 1, enzovoort."),
    BAD_FIX(
            "The fix for %s is \"%s\". Give a pupil's id, *new or *skip, or for points a whole number.",
            "De verbetering voor %s is \"%s\". Geef het id van een leerling, *new of *skip, of bij punten een heel getal."),
    AMBIGUOUS(
            "Row %s: \"%s\" fits more than one pupil: %s. Say who is meant.",
            "Rij %s: \"%s\" past bij meer dan één leerling: %s. Geef aan wie bedoeld is."),
    UNKNOWN(
            "Row %s: \"%s\" is nobody in this class. Say who is meant, add the pupil or leave it out.",
            "Rij %s: \"%s\" zit niet in deze klas. Geef aan wie bedoeld is, voeg de leerling toe of laat het weg."),
    NEARLY(
            "Row %s: \"%s\" is nobody in this class, but resembles %s. Say who is meant.",
            "Rij %s: \"%s\" zit niet in deze klas, maar lijkt op %s. Geef aan wie bedoeld is."),
    NAMELESS(
            "Row %s has answers but no name. Say whose they are, or leave them out.",
            "Rij %s heeft antwoorden maar geen naam. Geef aan van wie ze zijn, of laat ze weg."),
    BAD_POINTS(
            "Row %s: \"%s\" is not a number of points. Give a whole number from 0 to 100.",
            "Rij %s: \"%s\" is geen aantal punten. Geef een heel getal van 0 tot en met 100."),
    MISSING_POINTS(
            "Row %s: the choice in column %s has no points, while the others have. Give it points or leave it out.",
            "Rij %s: de keuze in kolom %s heeft geen punten en de andere wel. Geef punten of laat de keuze weg."),
    CODE_PAGE(
            "The file does not state its encoding and was read as %s. Check the accents in the names.",
            "Het bestand vermeldt geen codering en is gelezen als %s. Controleer de accenten in de namen."),
    BY_CONTENT(
            "The headings were not recognised. Column %s was read as the pupil, and %s as whom they want to sit with.",
            "De koppen zijn niet herkend. Kolom %s is gelezen als de leerling, en %s als naast wie die wil zitten."),
    COLUMN_IGNORED(
            "Column %s (\"%s\") holds names but was not read. If these are wishes, head it \"Choice\".",
            "Kolom %s (\"%s\") bevat namen maar is niet gelezen. Zijn het wensen, zet er dan \"Keuze\" boven."),
    READ_AS_REJECTION(
            "Column %s (\"%s\") was read as classmates whom a pupil would rather avoid.",
            "Kolom %s (\"%s\") is gelezen als klasgenoten die een leerling liever vermijdt."),
    SHEET_IGNORED("The sheet \"%s\" was not read.", "Het blad \"%s\" is niet gelezen."),
    ROW_IGNORED(
            "Row %s (\"%s\") does not look like a pupil and was left out.",
            "Rij %s (\"%s\") lijkt geen leerling te zijn en is weggelaten."),
    SEVERAL_CLASSES(
            "The file holds several classes (%s). They were read as one.",
            "Het bestand bevat meerdere klassen (%s). Ze zijn als één klas gelezen."),
    NO_ANSWERS("The file lists pupils but no answers.", "Het bestand bevat leerlingen maar geen antwoorden."),
    NO_ANSWER("%s did not answer and is seated all the same.", "%s heeft niet geantwoord en krijgt toch een plaats."),
    ONLY_CHOSEN(
            "%s did not answer and appears only as a choice, but is seated all the same.",
            "%s heeft niet geantwoord en komt alleen als keuze voor, maar krijgt toch een plaats."),
    ANSWERED_TWICE(
            "%s answered more than once. The later answer, in row %s, counts. If these are two pupils, name them apart.",
            "%s heeft vaker geantwoord. Het laatste antwoord, in rij %s, telt. Zijn het twee leerlingen, geef ze dan elk een eigen naam."),
    SAME_NAME(
            "%s is on the list more than once. Remove one, or add an initial to tell them apart.",
            "%s staat vaker op de lijst. Verwijder er één, of voeg een letter toe om ze uit elkaar te houden."),
    MAYBE_SAME(
            "\"%s\" and \"%s\" were read as two pupils. If they are one, spell the name the same way.",
            "\"%s\" en \"%s\" zijn gelezen als twee leerlingen. Is het er één, schrijf de naam dan hetzelfde."),
    READ_AS_SAME("\"%s\" and \"%s\" were read as one pupil.", "\"%s\" en \"%s\" zijn gelezen als één leerling."),
    CHOSE_SELF(
            "Row %s: a pupil cannot choose themself. That choice was left out.",
            "Rij %s: een leerling kan zichzelf niet kiezen. Die keuze is weggelaten."),
    CHOSE_TWICE(
            "Row %s names the same classmate twice. The points were added up.",
            "Rij %s noemt dezelfde klasgenoot twee keer. De punten zijn opgeteld."),
    POINTS_FOR_NOBODY(
            "Row %s has points in column %s but no name with them. They were left out.",
            "Rij %s heeft punten in kolom %s maar geen naam erbij. Ze zijn weggelaten."),
    NOT_TEN(
            "Row %s: the points of %s add up to %s, not 10. They count as given.",
            "Rij %s: de punten van %s tellen op tot %s, niet 10. Ze tellen zoals ze zijn gegeven."),
    POINTS_SHARED(
            "Where no points were given, the ten points were shared equally.",
            "Waar geen punten zijn gegeven, zijn de tien punten gelijk verdeeld."),
    TRANSPOSED(
            "The columns add up to 10 and the rows do not, so each column was read as the pupil who chooses.",
            "De kolommen tellen op tot 10 en de rijen niet, dus elke kolom is gelezen als de leerling die kiest.");

    private static final int LONGEST_QUOTE = 240;

    private final String english;
    private final String dutch;

    Message(String english, String dutch) {
        this.english = english;
        this.dutch = dutch;
    }

    String in(Locale language, Object... values) {
        Object[] shown = new Object[values.length];
        for (int i = 0; i < values.length; i++) {
            String value = String.valueOf(values[i]);
            boolean fits = value.codePointCount(0, value.length()) <= LONGEST_QUOTE;
            shown[i] = fits ? value : value.substring(0, value.offsetByCodePoints(0, LONGEST_QUOTE)) + "…";
        }
        return String.format(Locale.ROOT, language.getLanguage().equals("nl") ? dutch : english, shown);
    }
}
