package org.deskmates.survey.files.sheets;

import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;
import static org.deskmates.survey.files.sheets.Xml.attribute;
import static org.deskmates.survey.files.sheets.Xml.next;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.deskmates.survey.files.Remarks;

/**
 * Reads the visible sheets of an XLSX file as text. The spreadsheet libraries size their rows and tables by what a
 * file claims; here every cell passes {@link SheetBuilder}'s limits before it takes any memory.
 */
final class Workbook {
    static final String MAIN_PART = "xl/workbook.xml";
    static final int MOST_STRINGS = 500_000;
    private static final Pattern ADDRESS = Pattern.compile("([A-Z]{1,3})\\d+");
    private static final Pattern ESCAPE = Pattern.compile("_x([0-9A-Fa-f]{4})_");

    private final Archive archive;
    private final SheetBuilder sheets;
    private final List<String> strings = new ArrayList<>();
    /** For each cell style, the digits to which it pads a number, as the format 00000 does for pupil numbers. */
    private final List<Integer> paddings = new ArrayList<>();

    private Workbook(Archive archive, Remarks remarks, int mostRows) {
        this.archive = archive;
        this.sheets = new SheetBuilder(remarks, mostRows);
    }

    static List<Sheet> read(Archive archive, Remarks remarks, int mostRows) throws IOException, XMLStreamException {
        return new Workbook(archive, remarks, mostRows).read();
    }

    private List<Sheet> read() throws IOException, XMLStreamException {
        Map<String, String> parts = new HashMap<>();
        for (XMLStreamReader xml = open("xl/_rels/workbook.xml.rels"); next(xml, "Relationship"); ) {
            String target = attribute(xml, "Target");
            String part = target.startsWith("/") ? target.substring(1) : "xl/" + target;
            parts.put(attribute(xml, "Id"), part);
            if (attribute(xml, "Type").endsWith("/sharedStrings") && archive.has(part)) {
                readStrings(open(part));
            } else if (attribute(xml, "Type").endsWith("/styles") && archive.has(part)) {
                readStyles(open(part));
            }
        }
        XMLStreamReader xml = open(MAIN_PART);
        while (next(xml, "sheet")) {
            if (!attribute(xml, "state").endsWith("idden")) {
                readCells(open(parts.getOrDefault(attribute(xml, "id"), "")));
                sheets.endSheet(attribute(xml, "name"));
            }
        }
        return sheets.sheets();
    }

    private void readStrings(XMLStreamReader xml) throws XMLStreamException {
        while (strings.size() < MOST_STRINGS && next(xml, "si")) {
            strings.add(textUntilEndOf("si", xml));
        }
    }

    private void readStyles(XMLStreamReader xml) throws XMLStreamException {
        Map<String, Integer> formats = new HashMap<>();
        boolean forCells = false;
        while (xml.hasNext()) {
            String element = xml.next() == START_ELEMENT ? xml.getLocalName() : "";
            forCells |= element.equals("cellXfs");
            if (element.equals("numFmt") && !forCells) {
                formats.put(attribute(xml, "numFmtId"), padding(attribute(xml, "formatCode")));
            } else if (element.equals("xf") && forCells) {
                paddings.add(formats.getOrDefault(attribute(xml, "numFmtId"), 0));
            }
        }
    }

    private void readCells(XMLStreamReader xml) throws XMLStreamException {
        int row = 0;
        int column = -1;
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == START_ELEMENT && xml.getLocalName().equals("row")) {
                row = attribute(xml, "r").isEmpty() ? row + 1 : Integer.parseInt(attribute(xml, "r"));
                column = -1;
            } else if (event == START_ELEMENT && xml.getLocalName().equals("c")) {
                Matcher address = ADDRESS.matcher(attribute(xml, "r"));
                column = address.matches()
                        ? address.group(1).chars().reduce(0, (sum, letter) -> sum * 26 + letter - 'A' + 1) - 1
                        : column + 1;
                sheets.cell(column, value(xml));
            } else if (event == END_ELEMENT && xml.getLocalName().equals("row")) {
                sheets.endRow(row);
            }
        }
    }

    private String value(XMLStreamReader xml) throws XMLStreamException {
        String type = attribute(xml, "t");
        int style = attribute(xml, "s").isEmpty() ? 0 : Integer.parseUnsignedInt(attribute(xml, "s"));
        String text = textUntilEndOf("c", xml);
        if (text.isEmpty()) {
            return text;
        }
        return switch (type) {
            case "s" -> sharedString(Integer.parseInt(text.strip()));
            case "b" -> text.equals("1") ? "TRUE" : "FALSE";
            case "", "n" -> {
                String number = text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
                int digits = style >= 0 && style < paddings.size() ? paddings.get(style) : 0;
                yield padded(number, digits);
            }
            default -> text;
        };
    }

    static int padding(String numberFormat) {
        return numberFormat.matches("0{2,20}") ? numberFormat.length() : 0;
    }

    static String padded(String number, int digits) {
        return number.matches("\\d+") ? "0".repeat(Math.max(0, digits - number.length())) + number : number;
    }

    private String sharedString(int index) throws XMLStreamException {
        if (index < 0 || index >= strings.size()) {
            throw new XMLStreamException("A cell points past the shared strings");
        }
        return strings.get(index);
    }

    /** Joins values and runs of text, leaving out formulas and the pronunciation guides of Japanese names. */
    private static String textUntilEndOf(String element, XMLStreamReader xml) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        boolean guide = false;
        while (xml.hasNext()
                && !(xml.next() == END_ELEMENT && xml.getLocalName().equals(element))) {
            String name = xml.hasName() ? xml.getLocalName() : "";
            if (name.equals("rPh")) {
                guide = xml.isStartElement();
            } else if (xml.isStartElement() && !guide && (name.equals("t") || name.equals("v"))) {
                text.append(xml.getElementText());
            }
        }
        return ESCAPE.matcher(text)
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }

    private XMLStreamReader open(String part) throws IOException, XMLStreamException {
        return Xml.open(archive.unpack(part));
    }
}
