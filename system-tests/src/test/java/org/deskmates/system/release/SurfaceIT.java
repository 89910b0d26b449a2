package org.deskmates.system.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collection;
import java.util.Set;
import org.deskmates.fixtures.SharedData;
import org.deskmates.json.Json;
import org.deskmates.system.harness.Stack;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Nothing that a release offered is gone. Where this fails, bring it back: the recording does not change. */
@ParameterizedClass
@MethodSource("org.deskmates.system.release.Recording#all")
class SurfaceIT {
    private final Recording recording;

    SurfaceIT(Recording recording) {
        this.recording = recording;
    }

    @ParameterizedTest
    @EnumSource
    void isStillThere(Surface surface) throws Exception {
        assertKept(recording.text(surface.file()).lines().toList(), surface.of(SharedData.projectRoot()));
    }

    @Test
    void everyRouteStillTakesAndGivesItsFields() {
        JsonNode today =
                Stack.shared().api().get("/q/openapi?format=json").expect(200).json();

        assertKept(Routes.of(Json.read(recording.text(Recording.OPENAPI), JsonNode.class)), Routes.of(today));
    }

    private void assertKept(Collection<String> promised, Set<String> today) {
        assertThat(promised).isNotEmpty();
        assertThat(promised.stream().filter(line -> !today.contains(line)))
                .as("gone since " + recording)
                .isEmpty();
    }
}
