package org.deskmates.survey.school.rooms;

import static org.assertj.core.api.Assertions.assertThat;

import org.deskmates.model.FloorPlan;
import org.deskmates.model.Limits;
import org.deskmates.model.Room;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PresetTest {
    @ParameterizedTest
    @EnumSource
    void growingKeepsEverySeatAndTheShape(Preset preset) {
        for (int pupils = 1; pupils <= 60; pupils++) {
            Room room = preset.room(pupils);
            for (int more = pupils + 1; more <= pupils + 20; more++) {
                Room grown = preset.grown(room, more);

                assertThat(new FloorPlan(grown).seats())
                        .hasSizeGreaterThanOrEqualTo(more)
                        .containsAll(new FloorPlan(room).seats());
                assertThat(Preset.of(grown)).contains(preset);
                room = grown;
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void seatsAClassOfAnySizeWithLessThanARowToSpare(Preset preset) {
        for (int pupils = 1; pupils <= Limits.PUPILS; pupils++) {
            assertThat(preset.room(pupils).seatCount()).isBetween(pupils, pupils + 8);
        }
    }

    @Test
    void groupTablesDoNotTouch() {
        assertThat(new FloorPlan(Preset.TABLES.room(28)).desks())
                .hasSize(7)
                .allMatch(desk -> desk.seats().size() == 4);
    }

    @Test
    void theHorseshoeIsOpenToTheBoard() {
        assertThat(Preset.HORSESHOE.room(7).rows()).containsExactly("|   |", "|   |", " ###");
    }
}
