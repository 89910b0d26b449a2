package org.deskmates.system.district;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import org.deskmates.fixtures.MadeUpClass;
import org.deskmates.system.harness.Api;
import org.deskmates.system.harness.Collector;
import org.deskmates.system.harness.Patience;
import org.deskmates.system.harness.Stack;
import org.junit.jupiter.api.Test;

class TracingIT {
    private static final List<String> SERVICES =
            List.of("survey-service", "matching-service", "placement-service", "orientation-service");

    private final Stack stack = Stack.shared();

    @Test
    void onePlanIsOneTraceThroughAllFourServicesAndEachLogsItsId() {
        String trace = "5eed5eed5eed5eed5eed5eed5eed0001";
        Api traced = stack.api().with("traceparent", "00-" + trace + "-00000000000000a1-01");

        String plan = traced.submit(MadeUpClass.of("tracing", "1", 12, 1));
        stack.api().awaitPlan(plan);

        for (String service : SERVICES) {
            awaitExport(service, bytes(trace), plan);
            assertThat(stack.log(service)).contains("\"planId\":\"" + plan + "\"");
        }
    }

    @Test
    void noSpanHoldsASignInTicketOrAPupilsCode() {
        Api nobody = new Api(stack.url(), null);
        nobody.get("/sign-in?ticket=secret-ticket");
        nobody.get("/answer?code=SECRETCODE");
        stack.api().get("/api/v1/plans/last-of-the-tracing-test");

        awaitExport("last-of-the-tracing-test");

        assertThat(Collector.exports().stream()
                        .filter(export -> export.contains("secret-ticket") || export.contains("SECRETCODE"))
                        .count())
                .isZero();
    }

    private static void awaitExport(String... parts) {
        Patience.await("a span with " + parts[0])
                .until(() -> Collector.exports().stream()
                        .anyMatch(export -> List.of(parts).stream().allMatch(export::contains)));
    }

    private static String bytes(String hex) {
        return new String(HexFormat.of().parseHex(hex), StandardCharsets.ISO_8859_1);
    }
}
