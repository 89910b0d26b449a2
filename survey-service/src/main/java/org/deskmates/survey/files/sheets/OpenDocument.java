package org.deskmates.survey.files.sheets;

import static org.deskmates.survey.files.sheets.Xml.attribute;
import static org.deskmates.survey.files.sheets.Xml.starts;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.deskmates.survey.files.FileMessage;
import org.deskmates.survey.files.Remarks;

/**
 * Reads the visible sheets of an ODS file as text. An ordinary one ends in an empty row repeated a million times, so
 * it is streamed like {@link Workbook}, and only what holds text is repeated. The libraries for ODS cannot
 * keep {@link SheetBuilder}'s limits: SODS and the ODF Toolkit build the whole document in memory before a cell can be
 * counted, and Tika gives running text without the cells' places.
 */
final class OpenDocument {
    static final String MAIN_PART = "content.xml";

    private final XMLStreamReader xml;
    private final SheetBuilder sheets;

    private OpenDocument(XMLStreamReader xml, SheetBuilder sheets) {
        this.xml = xml;
        this.sheets = sheets;
    }

    static List<Sheet> read(XMLStreamReader xml, Remarks remarks, int mostRows) throws XMLStreamException {
        Set<String> hidingStyles = new HashSet<>();
        String style = "";
        while (xml.hasNext()) {
            xml.next();
            if (starts(xml, "style")) {
                style = attribute(xml, "name");
            } else if (starts(xml, "table-properties")
                    && attribute(xml, "display").equals("false")) {
                hidingStyles.add(style);
            } else if (starts(xml, "spreadsheet")) {
                return new OpenDocument(xml, new SheetBuilder(remarks, mostRows)).readSheets(hidingStyles);
            }
        }
        throw remarks.refusal(FileMessage.OTHER_FORMAT, "OpenDocument (ODT, ODP)");
    }

    private List<Sheet> readSheets(Set<String> hidingStyles) throws XMLStreamException {
        while (Xml.next(xml, "table")) {
            String name = attribute(xml, "name");
            if (hidingStyles.contains(attribute(xml, "style-name"))) {
                Xml.skip(xml);
                continue;
            }
            for (int row = 1; Xml.inside(xml, "table"); ) {
                if (starts(xml, "shapes")) {
                    Xml.skip(xml);
                } else if (starts(xml, "table-row")) {
                    int times = Xml.count(xml, "number-rows-repeated", 1);
                    readCells();
                    sheets.endRows(row, times);
                    row = Xml.position(row + times);
                }
            }
            sheets.endSheet(name);
        }
        return sheets.sheets();
    }

    private void readCells() throws XMLStreamException {
        for (int column = 0; Xml.inside(xml, "table-row"); ) {
            boolean covered = starts(xml, "covered-table-cell");
            if (covered || starts(xml, "table-cell")) {
                int times = Xml.count(xml, "number-columns-repeated", 1);
                String text = value();
                for (int i = 0; i < times && !covered && !text.isBlank(); i++) {
                    sheets.cell(column + i, text);
                }
                column = Xml.position(column + times);
            }
        }
    }

    /** A number is its value, whatever the language that shows it, unless it is shown with leading zeros. */
    private String value() throws XMLStreamException {
        String number = attribute(xml, "value").replaceFirst("\\.0$", "");
        String date = attribute(xml, "date-value");
        String truth = attribute(xml, "boolean-value");
        String shown = shown(xml.getLocalName());
        if (!truth.isEmpty()) {
            return truth.equals("true") ? "TRUE" : "FALSE";
        }
        if (!date.isEmpty()) {
            return date.replace("T00:00:00", "").replace('T', ' ');
        }
        boolean padded = shown.startsWith("0") && shown.replaceFirst("^0+", "").equals(number);
        return number.isEmpty() || padded || shown.startsWith("#") ? shown : number;
    }

    /** The cell's paragraphs, without its comment and the drawings that hang on it. */
    private String shown(String cell) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        while (Xml.inside(xml, cell)) {
            if (starts(xml, "p")) {
                while (Xml.inside(xml, "p")) {
                    if (xml.isCharacters()) {
                        text.append(xml.getText());
                    } else if (starts(xml, "s") || starts(xml, "tab")) {
                        text.append(' ');
                    } else if (starts(xml, "line-break")) {
                        text.append('\n');
                    }
                }
                text.append('\n');
            } else if (xml.isStartElement()) {
                Xml.skip(xml);
            }
        }
        return text.toString().strip();
    }
}
