package org.deskmates.survey.exports;

/** The words on a chart in one language, and the separator that its spreadsheets expect in CSV. */
record Labels(
        String front,
        String pupilsView,
        String teachersView,
        String chart,
        String list,
        String row,
        String column,
        String name,
        String missingGlyphs,
        char separator) {

    static final Labels ENGLISH = new Labels(
            "Front of the room",
            "As the pupils see the room",
            "As the teacher sees the room",
            "Chart",
            "List",
            "Row",
            "Column",
            "Name",
            "The PDF's font lacks letters for %s. Use the browser's print view instead.",
            ',');
    static final Labels DUTCH = new Labels(
            "Voorkant van het lokaal",
            "Zoals de leerlingen het lokaal zien",
            "Zoals de docent het lokaal ziet",
            "Plattegrond",
            "Lijst",
            "Rij",
            "Kolom",
            "Naam",
            "Het lettertype van de pdf mist letters voor %s. Gebruik de afdrukweergave van de browser.",
            ';');
}
