package org.deskmates.survey.school.joining;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.deskmates.survey.school.classes.StoredPupil;
import org.junit.jupiter.api.Test;

/** All pupils here are made up. */
class NamesakesTest {
    private static List<StoredPupil> pupils(String prefix, String... names) {
        return IntStream.range(0, names.length)
                .mapToObj(i -> new StoredPupil(prefix + i, names[i], null, false))
                .toList();
    }

    @Test
    void accentsOrderFirstNamesAndInitialsFindTheTwin() {
        assertThat(Namesakes.match(
                        pupils("h", "Zoe", "Vos, Ivo", "Emma K."),
                        pupils("r", "Emma Berg", "Emma Kok", "Ivo Vos", "Zoë Smit")))
                .isEqualTo(Map.of("h0", "r3", "h1", "r2", "h2", "r1"));
    }

    @Test
    void aNameThatFitsTwoPupilsEitherWayIsNotGuessed() {
        assertThat(Namesakes.match(
                        pupils("h", "Emma", "Sam", "Sam", "?"), pupils("r", "Emma Berg", "Emma Kok", "Sam Vos", "!")))
                .isEmpty();
    }

    @Test
    void theSameNumberWithAnotherNameIsAnotherChild() {
        assertThat(Namesakes.match(pupils("p", "Ada"), pupils("p", "Bram Kok"))).isEmpty();
    }
}
