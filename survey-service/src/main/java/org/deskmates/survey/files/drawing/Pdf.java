package org.deskmates.survey.files.drawing;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.color.PDColor;
import org.apache.pdfbox.pdmodel.graphics.color.PDDeviceRGB;
import org.deskmates.model.Problem;
import org.deskmates.model.ProblemException;
import org.deskmates.survey.files.drawing.Drawing.Line;
import org.deskmates.survey.files.drawing.Drawing.Panel;
import org.deskmates.survey.platform.pages.Language;

/** Drawings as the pages of a PDF, with the font embedded and the lines as real text. */
public final class Pdf {
    /** The type of the problem with which a PDF is refused whose font cannot print a text. */
    public static final String MISSING_GLYPHS = Problem.TYPE_PREFIX + "missing-glyphs";

    /** How far from a corner the control points of a quarter circle lie, as a share of its radius. */
    private static final float CURVE = 0.4477f;

    private Pdf() {}

    public static void write(String title, Locale language, List<Drawing> drawings, OutputStream out)
            throws IOException {
        try (TrueTypeFont typeface = Typeface.open();
                PDDocument document = new PDDocument()) {
            document.getDocumentInformation().setTitle(title);
            document.getDocumentInformation().setCreator("Deskmates");
            document.getDocumentCatalog().setLanguage(language.toLanguageTag());
            PDFont font = PDType0Font.load(document, typeface, true);
            for (Drawing drawing : drawings) {
                PDPage page = new PDPage(new PDRectangle((float) drawing.width(), (float) drawing.height()));
                document.addPage(page);
                try (PDPageContentStream canvas = new PDPageContentStream(document, page)) {
                    for (Panel panel : drawing.panels()) {
                        draw(panel, drawing.height(), canvas);
                    }
                    for (Line line : drawing.lines()) {
                        draw(line, font, drawing.height(), canvas);
                    }
                }
            }
            document.save(out);
        }
    }

    /** Ask before the texts are broken into lines, so that the refusal names them whole. */
    public static void requirePrintable(Stream<String> texts, Locale language) {
        String missing = texts.filter(text -> !Typeface.canPrint(text))
                .distinct()
                .sorted()
                .limit(5)
                .collect(Collectors.joining(", "));
        if (!missing.isEmpty()) {
            String detail = Language.of(language).text("files_missing-glyphs", missing);
            throw new ProblemException(
                    new Problem(MISSING_GLYPHS, "The PDF cannot show every name", 422, detail, List.of()));
        }
    }

    private static void draw(Panel panel, double pageHeight, PDPageContentStream canvas) throws IOException {
        float left = (float) panel.box().x();
        float right = (float) panel.box().right();
        float top = (float) (pageHeight - panel.box().y());
        float bottom = (float) (pageHeight - panel.box().bottom());
        float radius = (float) panel.radius();
        float pull = radius * CURVE;
        canvas.setNonStrokingColor(colour(panel.fill()));
        canvas.setStrokingColor(colour(panel.edge()));
        canvas.setLineWidth((float) panel.edgeWidth());
        canvas.setLineDashPattern(panel.dashed() ? new float[] {(float) (4 * panel.edgeWidth())} : new float[0], 0);
        canvas.moveTo(left + radius, top);
        canvas.lineTo(right - radius, top);
        canvas.curveTo(right - pull, top, right, top - pull, right, top - radius);
        canvas.lineTo(right, bottom + radius);
        canvas.curveTo(right, bottom + pull, right - pull, bottom, right - radius, bottom);
        canvas.lineTo(left + radius, bottom);
        canvas.curveTo(left + pull, bottom, left, bottom + pull, left, bottom + radius);
        canvas.lineTo(left, top - radius);
        canvas.curveTo(left, top - pull, left + pull, top, left + radius, top);
        if (panel.edgeWidth() > 0) {
            canvas.closeAndFillAndStroke();
        } else {
            canvas.fill();
        }
    }

    private static void draw(Line line, PDFont font, double pageHeight, PDPageContentStream canvas) throws IOException {
        canvas.beginText();
        canvas.setFont(font, (float) line.size());
        canvas.setNonStrokingColor(colour(line.colour()));
        canvas.newLineAtOffset(
                (float) (line.x() - Typeface.width(line.text()) * line.size() / 2), (float) (pageHeight - line.y()));
        canvas.showText(Typeface.glyphs(line.text()));
        canvas.endText();
    }

    private static PDColor colour(int rgb) {
        float[] parts = {(rgb >> 16) / 255f, ((rgb >> 8) & 255) / 255f, (rgb & 255) / 255f};
        return new PDColor(parts, PDDeviceRGB.INSTANCE);
    }
}
