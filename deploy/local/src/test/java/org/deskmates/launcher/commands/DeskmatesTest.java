package org.deskmates.launcher.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeskmatesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --help                        | 0 | dead-letters
            seat --help                   | 0 | best, classic, exact
            dead-letters replay --help    | 0 | An id from the list
            sit                           | 2 | See deskmates --help
            seat                          | 2 | FILE
            seat no-such.csv              | 2 | there is no file no-such.csv
            seat a.csv --method fastest   | 2 | fastest
            up --scale kafka=2            | 2 | Use survey, matching, placement or orientation
            up --scale orientation=0      | 2 | Use 1 to 12
            dead-letters --url localhost  | 2 | Give an address
            """)
    void answersAsAShellUserExpects(String arguments, int exitCode, String text) {
        StringWriter printed = new StringWriter();
        var command = Deskmates.commandLine();
        if (exitCode == 0) {
            command.setOut(new PrintWriter(printed));
        } else {
            command.setErr(new PrintWriter(printed));
        }

        assertThat(command.execute(arguments.split(" "))).isEqualTo(exitCode);
        assertThat(printed.toString()).contains(text).doesNotContain("Exception");
    }
}
