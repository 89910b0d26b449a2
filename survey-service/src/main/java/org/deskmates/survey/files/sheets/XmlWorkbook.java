package org.deskmates.survey.files.sheets;

import static org.deskmates.survey.files.sheets.Xml.attribute;
import static org.deskmates.survey.files.sheets.Xml.starts;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.deskmates.survey.files.Remarks;

/** Reads the visible sheets of an "XML Spreadsheet 2003", which report generators hand out as .xls. */
final class XmlWorkbook {
    private final XMLStreamReader xml;
    private final SheetBuilder sheets;
    private final Map<String, Integer> paddings = new HashMap<>();

    private XmlWorkbook(XMLStreamReader xml, SheetBuilder sheets) {
        this.xml = xml;
        this.sheets = sheets;
    }

    static List<Sheet> read(XMLStreamReader xml, Remarks remarks, int mostRows) throws XMLStreamException {
        return new XmlWorkbook(xml, new SheetBuilder(remarks, mostRows)).read();
    }

    private List<Sheet> read() throws XMLStreamException {
        String style = "";
        while (Xml.inside(xml, "Workbook")) {
            if (starts(xml, "Style")) {
                style = attribute(xml, "ID");
            } else if (starts(xml, "NumberFormat")) {
                paddings.put(style, Workbook.padding(attribute(xml, "Format")));
            } else if (starts(xml, "Worksheet")) {
                readSheet(attribute(xml, "Name"));
            }
        }
        return sheets.sheets();
    }

    private void readSheet(String name) throws XMLStreamException {
        for (int row = 0; Xml.inside(xml, "Worksheet"); ) {
            if (starts(xml, "Row")) {
                row = Xml.count(xml, "Index", row + 1);
                int alike = Xml.count(xml, "Span", 0);
                readCells();
                sheets.endRow(row);
                row = Xml.position(row + alike);
            } else if (starts(xml, "Visible") && xml.getElementText().endsWith("Hidden")) {
                sheets.dropSheet();
            }
        }
        sheets.endSheet(name);
    }

    private void readCells() throws XMLStreamException {
        for (int column = 0; Xml.inside(xml, "Row"); ) {
            if (starts(xml, "Cell")) {
                column = Xml.count(xml, "Index", column + 1);
                int merged = Xml.count(xml, "MergeAcross", 0);
                sheets.cell(Xml.position(column - 1), value(paddings.getOrDefault(attribute(xml, "StyleID"), 0)));
                column = Xml.position(column + merged);
            }
        }
    }

    private String value(int digits) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        String type = "";
        while (Xml.inside(xml, "Cell")) {
            if (starts(xml, "Comment")) {
                Xml.skip(xml);
            } else if (starts(xml, "Data")) {
                type = attribute(xml, "Type");
                while (Xml.inside(xml, "Data")) {
                    text.append(xml.isCharacters() ? xml.getText() : "");
                }
            }
        }
        String value = text.toString();
        return switch (type) {
            case "Number" -> Workbook.padded(value.replaceFirst("\\.0$", ""), digits);
            case "Boolean" -> value.equals("1") ? "TRUE" : "FALSE";
            case "DateTime" ->
                value.replace(".000", "").replace("T00:00:00", "").replace('T', ' ');
            default -> value;
        };
    }
}
