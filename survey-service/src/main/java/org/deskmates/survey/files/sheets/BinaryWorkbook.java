package org.deskmates.survey.files.sheets;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FilePassRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.MulRKRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.RKRecord;
import org.apache.poi.hssf.record.RecordFactory;
import org.apache.poi.hssf.record.RecordInputStream;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.util.NumberToTextConverter;
import org.deskmates.model.ProblemException;
import org.deskmates.survey.files.FileMessage;
import org.deskmates.survey.files.Remarks;
import org.jspecify.annotations.Nullable;

/**
 * Reads the visible sheets of an XLS file (Excel 97 to 2003) as {@link Workbook} reads those of an XLSX file. POI
 * decodes only the records that hold cells: its model of a whole workbook would also load drawings and macros.
 */
final class BinaryWorkbook {
    private static final int EXCEL_97 = 0x0600;
    private static final int MOST_CLAIMED_BYTES = 16 << 20;

    private final byte[] stream;
    private final Remarks remarks;
    private final SheetBuilder sheets;
    private final List<BoundSheetRecord> tabs = new ArrayList<>();
    private final List<Integer> formatOfStyle = new ArrayList<>();
    private final Map<Integer, Integer> paddingOfFormat = new HashMap<>();
    /** By row and column, since some programs write a sheet column by column. */
    private final Map<Integer, Map<Integer, String>> cells = new TreeMap<>();

    private SSTRecord strings = new SSTRecord();
    private @Nullable FormulaRecord awaitingText;
    private int records;

    private BinaryWorkbook(byte[] stream, Remarks remarks, int mostRows) {
        this.stream = stream;
        this.remarks = remarks;
        this.sheets = new SheetBuilder(remarks, mostRows);
    }

    static List<Sheet> read(byte[] file, Remarks remarks, int mostRows) {
        try {
            return new BinaryWorkbook(workbookIn(file, remarks), remarks, mostRows).read();
        } catch (ProblemException refusal) {
            throw refusal;
        } catch (IOException | RuntimeException e) {
            // POI reports damage with a dozen kinds of unchecked exception.
            throw remarks.refusal(FileMessage.DAMAGED);
        }
    }

    private static byte[] workbookIn(byte[] file, Remarks remarks) throws IOException {
        // POI allocates what the header claims: its sectors of allocation table, each with four bytes for a sector.
        ByteBuffer header = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
        long sector = header.get(0x1E) == 12 ? 4_096 : 512;
        if (Integer.toUnsignedLong(header.getInt(0x2C)) * (sector / 4) * sector > MOST_CLAIMED_BYTES) {
            throw new IOException("The header claims more than the file can hold");
        }
        try (POIFSFileSystem container = new POIFSFileSystem(new ByteArrayInputStream(file))) {
            DirectoryNode root = container.getRoot();
            for (String name : List.of("Workbook", "Book")) {
                if (root.hasEntryCaseInsensitive(name)) {
                    try (InputStream in = root.createDocumentInputStream(root.getEntryCaseInsensitive(name))) {
                        return in.readNBytes(file.length);
                    }
                }
            }
            throw root.hasEntryCaseInsensitive("EncryptedPackage")
                    ? remarks.refusal(FileMessage.PASSWORD)
                    : remarks.refusal(
                            FileMessage.OTHER_FORMAT, root.hasEntryCaseInsensitive("WordDocument") ? "Word" : "Office");
        }
    }

    private List<Sheet> read() throws IOException {
        readPart(0);
        for (BoundSheetRecord tab : List.copyOf(tabs)) {
            if (!tab.isHidden() && !tab.isVeryHidden()) {
                readPart(tab.getPositionOfBof());
                cells.forEach((row, texts) -> {
                    texts.forEach(sheets::cell);
                    sheets.endRow(row + 1);
                });
                cells.clear();
                sheets.endSheet(tab.getSheetname());
            }
        }
        return sheets.sheets();
    }

    /** The workbook's own records, or a sheet's. A chart on a sheet is a part within it. */
    private void readPart(int offset) throws IOException {
        RecordInputStream in = new RecordInputStream(new ByteArrayInputStream(stream, offset, stream.length - offset));
        int depth = 0;
        do {
            // Sheets that share their records would have them read many times over.
            if (!in.hasNextRecord() || ++records > stream.length / 4) {
                throw new IOException("A part has no end");
            }
            in.nextRecord();
            if (in.getSid() == BOFRecord.sid) {
                if (depth++ == 0 && offset == 0 && in.readUShort() != EXCEL_97) {
                    throw remarks.refusal(FileMessage.OTHER_FORMAT, "Excel 95");
                }
            } else if (depth == 0) {
                throw new IOException("A part has no beginning");
            } else if (in.getSid() == EOFRecord.sid) {
                depth--;
            } else if (offset == 0) {
                readOfWorkbook(in);
            } else if (depth == 1) {
                readOfSheet(in);
            }
            in.readRemainder();
        } while (depth > 0);
    }

    private void readOfWorkbook(RecordInputStream in) throws IOException {
        switch (in.getSid()) {
            case FilePassRecord.sid -> throw remarks.refusal(FileMessage.PASSWORD);
            case BoundSheetRecord.sid -> tabs.add(new BoundSheetRecord(in));
            case ExtendedFormatRecord.sid -> formatOfStyle.add((int) new ExtendedFormatRecord(in).getFormatIndex());
            case FormatRecord.sid -> {
                FormatRecord format = new FormatRecord(in);
                paddingOfFormat.put(format.getIndexCode(), Workbook.padding(format.getFormatString()));
            }
            case SSTRecord.sid -> {
                in.mark(2 * Integer.BYTES);
                in.readInt();
                int claimed = in.readInt();
                in.reset();
                if (claimed > Workbook.MOST_STRINGS) {
                    throw new IOException("The workbook claims more texts than it can hold");
                }
                strings = new SSTRecord(in);
            }
            default -> {}
        }
    }

    private void readOfSheet(RecordInputStream in) {
        switch (in.getSid()) {
            case LabelSSTRecord.sid -> {
                LabelSSTRecord cell = new LabelSSTRecord(in);
                put(cell, strings.getString(cell.getSSTIndex()).getString());
            }
            case LabelRecord.sid -> {
                LabelRecord cell = new LabelRecord(in);
                put(cell, cell.getValue());
            }
            case NumberRecord.sid -> put(new NumberRecord(in));
            case RKRecord.sid -> put(RecordFactory.convertToNumberRecord(new RKRecord(in)));
            case MulRKRecord.sid ->
                List.of(RecordFactory.convertRKRecords(new MulRKRecord(in))).forEach(this::put);
            case BoolErrRecord.sid -> {
                BoolErrRecord cell = new BoolErrRecord(in);
                put(cell, cell.isError() ? error(cell.getErrorValue()) : truth(cell.getBooleanValue()));
            }
            case FormulaRecord.sid -> put(new FormulaRecord(in));
            case StringRecord.sid -> {
                if (awaitingText != null) {
                    put(awaitingText, new StringRecord(in).getString());
                    awaitingText = null;
                }
            }
            default -> {}
        }
    }

    private void put(FormulaRecord cell) {
        switch (cell.getCachedResultTypeEnum()) {
            case STRING -> awaitingText = cell;
            case BOOLEAN -> put(cell, truth(cell.getCachedBooleanValue()));
            case ERROR -> put(cell, error(cell.getCachedErrorValue()));
            default -> put(cell, number(cell, cell.getValue()));
        }
    }

    private void put(NumberRecord cell) {
        put(cell, number(cell, cell.getValue()));
    }

    private void put(CellValueRecordInterface cell, String text) {
        cells.computeIfAbsent(cell.getRow(), row -> new TreeMap<>()).put(Short.toUnsignedInt(cell.getColumn()), text);
    }

    private String number(CellValueRecordInterface cell, double value) {
        int style = Short.toUnsignedInt(cell.getXFIndex());
        int digits = style < formatOfStyle.size() ? paddingOfFormat.getOrDefault(formatOfStyle.get(style), 0) : 0;
        return Workbook.padded(NumberToTextConverter.toText(value), digits);
    }

    private static String truth(boolean value) {
        return value ? "TRUE" : "FALSE";
    }

    private static String error(int code) {
        return FormulaError.forInt(code).getString();
    }
}
