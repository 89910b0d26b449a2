package org.deskmates.survey.surveys.reading;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.deskmates.model.Question;
import org.deskmates.survey.Zips;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** A made-up class of four, and the means to write files about it. */
final class Examples {
    static final String PLAIN = """
            Name,Choice 1,Points 1,Choice 2,Points 2
            Renée Dubois,Björn Köhler,7,Ada van Dijk,3
            Björn Köhler,Ada van Dijk,6,Tomás Peña,4
            Ada van Dijk,Renée Dubois,10,,
            Tomás Peña,Björn Köhler,8,Renée Dubois,2
            """;
    static final List<String> NAMES = List.of("Renée Dubois", "Björn Köhler", "Ada van Dijk", "Tomás Peña");
    static final List<String> CHOICES = List.of(
            "Renée Dubois > Björn Köhler 7",
            "Renée Dubois > Ada van Dijk 3",
            "Björn Köhler > Ada van Dijk 6",
            "Björn Köhler > Tomás Peña 4",
            "Ada van Dijk > Renée Dubois 10",
            "Tomás Peña > Björn Köhler 8",
            "Tomás Peña > Renée Dubois 2");

    private Examples() {}

    static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    static AnswersPreview read(String text) {
        return AnswersFile.read(utf8(text));
    }

    static String headed(String headings) {
        return headings + PLAIN.substring(PLAIN.indexOf('\n'));
    }

    static List<String> names(AnswersPreview preview) {
        return preview.pupils().stream().map(ListedPupil::name).toList();
    }

    static List<String> choices(AnswersPreview preview) {
        Map<String, String> names =
                preview.pupils().stream().collect(Collectors.toMap(ListedPupil::id, ListedPupil::name));
        return preview.choices().stream()
                .map(choice -> names.get(choice.from()) + " > " + names.get(choice.to()) + " " + choice.points()
                        + (choice.question() == Question.SIT_WITH ? "" : " " + choice.question()))
                .toList();
    }

    /** A workbook from pairs of a sheet's name and its comma-separated rows. */
    static byte[] workbook(String... sheets) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(out, "test", "1.0")) {
            for (int i = 0; i < sheets.length; i += 2) {
                Worksheet sheet = workbook.newWorksheet(sheets[i]);
                List<String> rows = sheets[i + 1].lines().toList();
                for (int row = 0; row < rows.size(); row++) {
                    String[] cells = rows.get(row).split(",");
                    for (int column = 0; column < cells.length; column++) {
                        if (cells[column].matches("\\d+")) {
                            sheet.value(row, column, Double.parseDouble(cells[column]));
                        } else {
                            sheet.value(row, column, cells[column]);
                        }
                    }
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    /** The least that makes a workbook, around one sheet's XML. */
    static byte[] workbookAround(String sheet) {
        return zip(Map.of(
                "xl/workbook.xml", "<workbook xmlns:r='r'><sheets><sheet name='A' r:id='1'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels", "<Relationships><Relationship Id='1' Target='a.xml'/></Relationships>",
                "xl/a.xml", sheet));
    }

    static byte[] zip(Map<String, String> files) {
        return Zips.zip(files, StandardCharsets.UTF_8);
    }
}
