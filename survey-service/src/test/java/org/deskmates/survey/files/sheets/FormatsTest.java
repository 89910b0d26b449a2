package org.deskmates.survey.files.sheets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.deskmates.survey.files.sheets.SavedTables.ods;
import static org.deskmates.survey.files.sheets.SavedTables.xls;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.hssf.record.crypto.Biff8EncryptionKey;
import org.apache.poi.hssf.usermodel.HSSFCell;
import org.apache.poi.hssf.usermodel.HSSFCellStyle;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.deskmates.model.Problem;
import org.deskmates.model.ProblemException;
import org.deskmates.survey.files.Remarks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What is peculiar to each format. All pupils are made up. */
class FormatsTest {
    private static List<String> read(byte[] file) {
        return Spreadsheet.open(file, new Remarks(Locale.ENGLISH)).stream()
                .flatMap(sheet -> sheet.rows().stream().map(row -> sheet.name() + row.number() + " " + row.texts()))
                .toList();
    }

    @Test
    void xlsGivesTheValuesOfItsVisibleSheets() {
        byte[] file = xls(book -> {
            book.createSheet("Old").createRow(0).createCell(0).setCellValue("hidden");
            HSSFRow row = book.createSheet("B").createRow(2);
            book.setSheetHidden(0, true);
            HSSFCellStyle padded = book.createCellStyle();
            padded.setDataFormat(book.createDataFormat().getFormat("00000"));
            row.createCell(0).setCellValue(42);
            row.getCell(0).setCellStyle(padded);
            HSSFCell name = row.createCell(2);
            name.setCellFormula("D1");
            name.setCellValue("王芳");
            row.createCell(3).setCellValue(2.5);
            row.createCell(4).setCellValue(true);
            row.createCell(5).setCellValue(123456789012d);
        });

        assertThat(read(file)).containsExactly("B3 [00042, , 王芳, 2.5, TRUE, 123456789012]");
    }

    @Test
    void odsRepeatsCellsAndLeavesOutCommentsAndHiddenSheets() {
        assertThat(read(ods("""
                <t:table t:name='Old' t:style-name='hidden'><t:table-row><t:table-cell><x:p>x</x:p></t:table-cell></t:table-row></t:table>
                <t:table t:name='B'><t:table-row t:number-rows-repeated='2'/><t:table-row t:number-rows-repeated='2'>
                <t:table-cell><o:annotation><x:p>shy</x:p></o:annotation><x:p>Ada<x:s/><x:span>Vos</x:span></x:p></t:table-cell>
                <t:covered-table-cell/>
                <t:table-cell t:number-columns-repeated='2' o:value='2.5'><x:p>2,50</x:p></t:table-cell>
                <t:table-cell o:value='42'><x:p>00042</x:p></t:table-cell>
                <t:table-cell o:date-value='2027-06-01'><x:p>1/6/27</x:p></t:table-cell>
                </t:table-row></t:table>
                """)))
                .containsExactly(
                        "B3 [Ada Vos, , 2.5, 2.5, 00042, 2027-06-01]", "B4 [Ada Vos, , 2.5, 2.5, 00042, 2027-06-01]");
    }

    @Test
    void aWebPageIsReadAsExcelShowsIt() {
        String page = """
                <meta http-equiv=Content-Type content="text/html; charset=iso-8859-2"><style>td {}</style>
                <table><tr><td><h1>Class 7B</h1>
                  <table><tr><th>Class<th colspan=2>Name<th>No.
                  <tr><td rowspan=2>7B<td><b>Ł</b>ucja<script>x()</script><td>van&nbsp;Dijk<td>007
                  <tr><td><font>Z</font>o&euml;<td><p>Vos</p><p>Smit</p><td>8</table>
                </table>Printed today
                """;

        assertThat(read(page.getBytes(Charset.forName("ISO-8859-2"))))
                .containsExactly(
                        "1 [Class 7B]",
                        "2 [Class, Name, , No.]",
                        "3 [7B, Łucja, van Dijk, 007]",
                        "4 [, Zoë, Vos\nSmit, 8]",
                        "5 [Printed today]");
    }

    @Test
    void excelsXmlSkipsToTheCellsThatItNumbers() {
        assertThat(read("""
                <?xml version="1.0"?><Workbook xmlns="urn:s" xmlns:ss="urn:s">
                <Worksheet ss:Name="Old"><Table><Row><Cell><Data>x</Data></Cell></Row></Table><Visible>SheetHidden</Visible></Worksheet>
                <Worksheet ss:Name="B"><Table><Row ss:Index="3">
                <Cell ss:MergeAcross="1"><Data>Ada</Data><Comment><Data>shy</Data></Comment></Cell>
                <Cell><Data ss:Type="Number">5</Data></Cell><Cell ss:Index="5"><Data>Bram</Data></Cell>
                </Row></Table></Worksheet></Workbook>
                """.getBytes(UTF_8))).containsExactly("B3 [Ada, , 5, , Bram]");
    }

    static Stream<Arguments> refusals() {
        String repeated = "<t:table><t:table-row t:number-rows-repeated='%d'><t:table-cell"
                + " t:number-columns-repeated='%d'><x:p>a</x:p></t:table-cell></t:table-row></t:table>";
        byte[] plain = xls(List.of(List.of("Ada")));
        byte[] boasting = plain.clone();
        boasting[0x2D] = 0x0C;
        return Stream.of(
                arguments("12000 rows", 413, ods(repeated.formatted(1_000_000, 1))),
                arguments("2100 columns", 413, ods(repeated.formatted(1, 1_000_000))),
                arguments("500 sheets", 422, ods(repeated.formatted(1, 1).repeat(501))),
                arguments("more than 16 MB", 413, ods(" ".repeat(17 << 20))),
                arguments("2100 columns", 413, "<table><tr><td colspan=99999>a<td>b".getBytes(UTF_8)),
                arguments("other elements", 413, ("<table><td>" + "<b>".repeat(700_000)).getBytes(UTF_8)),
                arguments("without a table", 422, "<html><p>Please sign in".getBytes(UTF_8)),
                arguments("damaged", 422, Arrays.copyOf(plain, 1_500)),
                arguments("damaged", 422, boasting),
                arguments("has a password", 422, withPassword()));
    }

    private static byte[] withPassword() {
        Biff8EncryptionKey.setCurrentUserPassword("made up");
        try {
            return xls(List.of(List.of("Ada")));
        } finally {
            Biff8EncryptionKey.setCurrentUserPassword(null);
        }
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("refusals")
    void aRefusalNamesItsCause(String cause, int status, byte[] file) {
        Problem problem =
                catchThrowableOfType(ProblemException.class, () -> read(file)).problem();

        assertThat(problem.detail()).contains(cause);
        assertThat(problem.status()).isEqualTo(status);
    }

    @Test
    void noSheetIsDroppedForBeingOneOfMany() {
        String table = "<t:table><t:table-row><t:table-cell><x:p>a</x:p></t:table-cell></t:table-row></t:table>";
        String xml = "<Worksheet><Row><Cell><Data>a</Data></Cell></Row></Worksheet>";

        assertThat(read(ods(table.repeat(60)))).hasSize(60);
        assertThat(read(("<?xml version='1.0'?><Workbook xmlns='urn:s'>" + xml.repeat(60) + "</Workbook>")
                        .getBytes(UTF_8)))
                .hasSize(60);
        assertThat(read(xls(book -> IntStream.range(0, 60)
                        .forEach(tab ->
                                book.createSheet().createRow(0).createCell(0).setCellValue("a")))))
                .hasSize(60);
    }
}
