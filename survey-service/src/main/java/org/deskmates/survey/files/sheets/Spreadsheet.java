package org.deskmates.survey.files.sheets;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.deskmates.model.Limits;
import org.deskmates.survey.files.FileMessage;
import org.deskmates.survey.files.Remarks;

/** Opens a file by what it holds, whatever it is called. */
public final class Spreadsheet {
    private static final Map<String, String> OTHER_FORMATS = Map.of(
            "\u00D0\u00CF\u0011\u00E0", "XLS (Excel 97-2003)",
            "%PDF", "PDF",
            "{\\rtf", "RTF",
            "\u0089PNG", "PNG",
            "\u00FF\u00D8\u00FF", "JPEG",
            "\u001F\u008B", "GZIP");

    private Spreadsheet() {}

    public static List<Sheet> open(byte[] file, Remarks remarks) {
        return open(file, remarks, Expectation.ONE_CLASS);
    }

    public static List<Sheet> open(byte[] file, Remarks remarks, Expectation expected) {
        checkSize(file.length, remarks);
        String start = new String(file, 0, Math.min(file.length, 8), StandardCharsets.ISO_8859_1);
        if (start.startsWith("PK\u0003\u0004") || start.startsWith("PK\u0005\u0006")) {
            return Archive.open(file, remarks, expected);
        }
        OTHER_FORMATS.forEach((mark, format) -> {
            if (start.startsWith(mark)) {
                throw remarks.refusal(FileMessage.OTHER_FORMAT, format);
            }
        });
        return open(TextEncoding.decode(file, remarks), remarks, expected);
    }

    public static List<Sheet> open(String text, Remarks remarks) {
        return open(text, remarks, Expectation.ONE_CLASS);
    }

    static List<Sheet> open(String text, Remarks remarks, Expectation expected) {
        checkSize(text.length(), remarks);
        String start = text.substring(0, Math.min(text.length(), 200)).strip();
        if (start.matches("(?is)<(\\?xml|!doctype|html|table|head|meta).*")) {
            throw remarks.refusal(FileMessage.OTHER_FORMAT, "HTML/XML");
        }
        if (start.matches("(?s)(\\[\\s*)?\\{\\s*\".*|\\[\\s*\".*")) {
            throw remarks.refusal(FileMessage.OTHER_FORMAT, "JSON");
        }
        return DelimitedText.read(text, remarks, expected);
    }

    private static void checkSize(int size, Remarks remarks) {
        if (size > Limits.BODY_BYTES) {
            throw remarks.refusal(FileMessage.TOO_LARGE, Limits.BODY_BYTES >> 20);
        }
    }
}
