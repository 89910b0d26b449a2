package org.deskmates.example;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class CurrentRecordsTest {
    private static final String KEY = "north/3H/101";

    private final CurrentRecords<Layout> current = new CurrentRecords<>();

    private static Layout layout(long revision) {
        return new Layout(revision, List.of(new Layout.Seat("p1", 1, 1)));
    }

    @Test
    void aDuplicateOrAnOlderRevisionChangesNothing() {
        assertThat(current.put(KEY, layout(2))).isTrue();
        assertThat(current.put(KEY, layout(2))).isFalse();
        assertThat(current.put(KEY, layout(1))).isFalse();
        assertThat(current.put("north/3H/102", layout(1))).isTrue();
    }

    @Test
    void onlyANewerRevisionFollowsATombstone() {
        current.put(KEY, layout(2));
        assertThat(current.remove(KEY)).isTrue();
        assertThat(current.put(KEY, layout(2))).isFalse();
        assertThat(current.remove(KEY)).isFalse();
        assertThat(current.put(KEY, layout(3))).isTrue();
    }
}
