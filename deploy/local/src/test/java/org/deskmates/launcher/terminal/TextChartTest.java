package org.deskmates.launcher.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.deskmates.model.FloorPlan;
import org.deskmates.model.Room;
import org.deskmates.model.Seat;
import org.junit.jupiter.api.Test;

class TextChartTest {
    @Test
    void desksKeepTheirPlaceAndAnEmptySeatIsShown() {
        assertThat(draw(List.of("## ##", ".. ##"), "Ada", "Bram", "Chloé", "Daan", "Elif"))
                .containsExactly(
                        "=========== FRONT ============",
                        " [Ada | Bram]   [Chloé | Daan]",
                        "                [Elif  | -   ]");
    }

    @Test
    void sidewaysSeatsAndTablesWithOtherLettersStandApart() {
        assertThat(draw(List.of("||AAB"), "a", "b", "c", "d", "e").get(1)).isEqualTo(" [a] [b] [c | d] [e]");
    }

    @Test
    void wideAndCombiningCharactersAlign() {
        assertThat(draw(List.of("##", "##", "##"), "李小龍", "a", "Zoe\u0308", "b", "q\u0323", "c")
                        .subList(1, 4))
                .containsExactly(" [李小龍 | a]", " [Zoë    | b]", " [q\u0323      | c]");
    }

    @Test
    void aNameCannotCommandTheTerminal() {
        assertThat(draw(List.of("#"), "\u001B[2JA\nB\u009B\u202EC").get(1)).isEqualTo(" [\uFFFD[2JA B\uFFFD\uFFFDC]");
    }

    @Test
    void aLongNameIsCutBetweenCharacters() {
        assertThat(draw(List.of("#"), "龍".repeat(40)).get(1)).isEqualTo(" [" + "龍".repeat(13) + "… ]");
    }

    private static List<String> draw(List<String> rows, String... names) {
        Room room = new Room("room", rows);
        Map<Seat, String> seated = new HashMap<>();
        for (int seat = 0; seat < names.length; seat++) {
            seated.put(new FloorPlan(room).seat(seat), names[seat]);
        }
        return new TextChart(room, seated).lines();
    }
}
