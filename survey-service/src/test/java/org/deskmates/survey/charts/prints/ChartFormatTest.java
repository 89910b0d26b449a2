package org.deskmates.survey.charts.prints;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.deskmates.model.FloorPlan;
import org.deskmates.model.Problem;
import org.deskmates.model.ProblemException;
import org.deskmates.model.Room;
import org.deskmates.model.Seat;
import org.deskmates.survey.charts.prints.Print.View;
import org.deskmates.survey.files.drawing.Typeface;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;

/** All pupils here are made up. */
class ChartFormatTest {
    private static Print chart(View view, Locale language, String... names) {
        Room room = new Room("101", List.of("## #", "## ."));
        Map<Seat, String> seated = new HashMap<>();
        for (int i = 0; i < names.length; i++) {
            seated.put(new FloorPlan(room).seat(i), names[i]);
        }
        return new Print("2B", room, seated, List.of(), "", language, view);
    }

    private static Print chart(String... names) {
        return chart(View.PUPILS, Locale.ENGLISH, names);
    }

    private static List<String> pdfLines(Print chart) throws IOException {
        try (PDDocument pdf = Loader.loadPDF(ChartFormat.PDF.write(chart))) {
            assertThat(pdf.getNumberOfPages()).isEqualTo(1);
            PDFTextStripper text = new PDFTextStripper();
            text.setSortByPosition(true);
            return text.getText(pdf).lines().toList();
        }
    }

    @Test
    void theTeacherSeesTheRoomTurned() throws IOException {
        String[] names = {"Sofia", "Анна", "Zoë", "Γιώργος", "Ánh"};

        assertThat(pdfLines(chart(names)))
                .containsExactly(
                        "2B", "As the pupils see the room", "Front of the room", "Sofia Анна Zoë", "Γιώργος Ánh");
        assertThat(pdfLines(chart(View.TEACHER, Locale.forLanguageTag("nl"), names)))
                .containsExactly(
                        "2B",
                        "Zoals de docent het lokaal ziet",
                        "Ánh Γιώργος",
                        "Zoë Анна Sofia",
                        "Voorkant van het lokaal");
    }

    /** The glyphs are from left to right: final, medial and initial forms, and lam with alef as one. */
    @ParameterizedTest
    @CsvSource({
        "علي,\uFEF2\uFEE0\uFECB",
        "عَلي,\uFEF2\uFEE0\uFECB",
        "بلال,\u0644\uFEFC\uFE91",
        "گلی,\uFBFD\uFEE0\uFB94",
        "דן (2),(2) \u05DF\u05D3"
    })
    void rightToLeftNamesAreJoinedAndReversed(String name, String glyphs) {
        assertThat(Typeface.glyphs(name)).isEqualTo(glyphs);
        assertThat(Typeface.canPrint(name)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"王芳", "प्रिया", "ߒߞߏ"})
    void whatTheFontLacksIsRefusedForPdfAlone(String name) {
        Problem problem = catchThrowableOfType(ProblemException.class, () -> ChartFormat.PDF.write(chart("Ada", name)))
                .problem();

        assertThat(problem.type()).isEqualTo(ChartFormat.MISSING_GLYPHS);
        assertThat(problem.detail()).contains(name, "print view");
        assertThat(new String(ChartFormat.SVG.write(chart(name)), StandardCharsets.UTF_8))
                .contains(name);
    }

    @Test
    void markupInANameStaysTextInSvg() throws Exception {
        Document svg = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(ChartFormat.SVG.write(chart("<script>", "A&B\u0000\uD800"))));

        assertThat(svg.getElementsByTagName("script").getLength()).isZero();
        assertThat(svg.getDocumentElement().getTextContent()).contains("<script>", "A&B");
    }

    @Test
    void aFormulaStaysTextInCsvAndEmptySeatsKeepTheirLine() {
        assertThat(new String(ChartFormat.CSV.write(chart("=1+1", "Roos, Sam", "a;@b")), StandardCharsets.UTF_8))
                .isEqualTo("\uFEFFRow,Column,Name\r\n1,1,'=1+1\r\n1,2,\"Roos, Sam\"\r\n1,4,a;'@b\r\n2,1,\r\n2,2,\r\n");
    }

    @Test
    void aFormulaStaysTextInXlsx() throws IOException {
        byte[] workbook = ChartFormat.XLSX.write(chart(View.TEACHER, Locale.ENGLISH, "=1+1"));
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(workbook))
                .get()) {
            assertThat(part(zip, "xl/sharedStrings.xml")).contains(">=1+1<");
            assertThat(part(zip, "xl/worksheets/sheet1.xml"))
                    .containsPattern("<c r=\"D5\"[^>]* t=\"s\"")
                    .doesNotContain("<f>");
            assertThat(part(zip, "xl/worksheets/sheet2.xml"))
                    .containsPattern("<c r=\"C2\"[^>]* t=\"s\"")
                    .doesNotContain("<f>");
        }
    }

    private static String part(ZipFile zip, String name) throws IOException {
        return new String(zip.getInputStream(zip.getEntry(name)).readAllBytes(), StandardCharsets.UTF_8);
    }
}
