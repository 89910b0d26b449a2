package org.deskmates.matching;

import org.deskmates.fixtures.Architecture;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    @Test
    void onlyTheRelayKnowsFrameworks() {
        Architecture.checkFrameworksStayInRelay("org.deskmates.matching");
    }
}
