package org.deskmates.survey.charts.prints;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.deskmates.model.WireName;
import org.deskmates.survey.files.drawing.Pdf;
import org.deskmates.survey.files.drawing.Svg;

/** The files that a chart can be saved as. */
public enum ChartFormat {
    PDF("application/pdf", (chart, out) -> pdf(chart.title(), List.of(chart), out)),
    SVG("image/svg+xml", (chart, out) -> Svg.write(chart.title(), chart.language(), PrintLayout.draw(chart), out)),
    CSV("text/csv; charset=UTF-8", CsvChart::write),
    XLSX("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet", XlsxChart::write);

    /** The type of the problem with which a PDF is refused whose font cannot print a name. */
    public static final String MISSING_GLYPHS = Pdf.MISSING_GLYPHS;

    private interface Writer {
        void write(Print chart, OutputStream out) throws IOException;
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
    public byte[] write(Print chart) {
        return bytes(chart, writer);
    }

    /** One PDF with a page for each of at least one chart. */
    public static byte[] pdf(String title, List<Print> charts) {
        return bytes(charts.get(0), (first, out) -> pdf(title, charts, out));
    }

    private static byte[] bytes(Print chart, Writer writer) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            writer.write(chart, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    private static void pdf(String title, List<Print> charts, OutputStream out) throws IOException {
        Locale language = charts.get(0).language();
        Pdf.requirePrintable(charts.stream().flatMap(Print::typed), language);
        Pdf.write(title, language, charts.stream().map(PrintLayout::draw).toList(), out);
    }
}
