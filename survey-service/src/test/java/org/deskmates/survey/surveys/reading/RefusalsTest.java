package org.deskmates.survey.surveys.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.deskmates.survey.surveys.reading.Examples.PLAIN;
import static org.deskmates.survey.surveys.reading.Examples.utf8;
import static org.deskmates.survey.surveys.reading.Examples.workbookAround;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deskmates.model.Problem;
import org.deskmates.model.ProblemException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class RefusalsTest {
    static Stream<Arguments> files() {
        String crowd = IntStream.range(0, 501).mapToObj(i -> "Pupil " + i).collect(Collectors.joining("\n"));
        String entity = "<!DOCTYPE a [<!ENTITY x 'Ada'>]><a><row><c t='str'><v>&x;</v></c></row></a>";
        return Stream.of(
                arguments("is empty", 422, utf8(" \n,,\n")),
                arguments("more than 4 MB", 413, new byte[(4 << 20) + 1]),
                arguments("more than 16 MB", 413, workbookAround(" ".repeat(17 << 20))),
                arguments("columns", 413, workbookAround("<a><row><c r='XFD1'><v>1</v></c></row></a>")),
                arguments("rows", 413, utf8("a\n".repeat(12_001))),
                arguments("more than 500 pupils", 422, utf8("Name\n" + crowd)),
                arguments("damaged", 422, Arrays.copyOf(Examples.workbook("A", PLAIN), 900)),
                arguments("damaged", 422, workbookAround(entity)),
                arguments("XLS", 422, "\u00D0\u00CF\u0011\u00E0".getBytes(StandardCharsets.ISO_8859_1)),
                arguments("PDF", 422, utf8("%PDF-1.7")),
                arguments("OpenDocument", 422, Examples.zip(Map.of("content.xml", "<a/>"))),
                arguments("not text", 422, new byte[100]),
                arguments("row 4 is never closed", 422, utf8(PLAIN.replace("\nAda", "\n\"Ada"))),
                arguments("No column with the pupils' names", 422, utf8(PLAIN.replaceAll("(?m)^[^,]+,", ""))),
                arguments("\"maybe\" is not a question", 422, utf8("from,to,question\nAda,Bo,maybe")),
                arguments("too long for a name", 422, utf8("Name\n" + "x".repeat(201))));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("files")
    void aRefusalNamesItsCause(String cause, int status, byte[] file) {
        Problem problem = catchThrowableOfType(ProblemException.class, () -> AnswersFile.read(file))
                .problem();

        assertThat(problem.detail()).contains(cause);
        assertThat(problem.status()).isEqualTo(status);
    }
}
