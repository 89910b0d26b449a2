package org.deskmates.survey.exports;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Optional;
import org.deskmates.model.Problem;
import org.deskmates.model.ProblemException;
import org.deskmates.model.WireName;

/** The files that a chart can be saved as. */
public enum ChartFormat {
    PDF("application/pdf", PdfChart::write),
    SVG("image/svg+xml", SvgChart::write),
    CSV("text/csv; charset=UTF-8", CsvChart::write),
    XLSX("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet", XlsxChart::write);

    /** The type of the problem with which a PDF is refused whose font cannot print a name. */
    public static final String MISSING_GLYPHS = Problem.TYPE_PREFIX + "missing-glyphs";

    private interface Writer {
        void write(Chart chart, OutputStream out) throws IOException;
    }

    private final String mediaType;
    private final Writer writer;

    ChartFormat(String mediaType, Writer writer) {
        this.mediaType = mediaType;
        this.writer = writer;
    }

    public static Optional<ChartFormat> ofExtension(String extension) {
        return WireName.parse(ChartFormat.class, extension);
    }

    public String mediaType() {
        return mediaType;
    }

    /** Without the dot. */
    public String extension() {
        return WireName.of(this);
    }

    /** @throws ProblemException of the type {@link #MISSING_GLYPHS}, for a PDF only */
    public byte[] write(Chart chart) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            writer.write(chart, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }
}
