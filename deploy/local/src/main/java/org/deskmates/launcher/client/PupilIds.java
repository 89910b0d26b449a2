package org.deskmates.launcher.client;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/**
 * Replaces the ids that the reader of a file counts up, {@code p1}, {@code p2}, ..., by ones that are unique in the
 * school. They come from the class and the name, so a child keeps their id when the class is seated again. They travel
 * on the topics, and only the secret keeps a reader there from trying out names.
 */
final class PupilIds {
    private static final String ALGORITHM = "HmacSHA256";
    private static final int BYTES = 8;

    private PupilIds() {}

    static void makeUnique(ObjectNode request, String secret) {
        String scope =
                request.path("school").asText() + "\n" + request.path("class").asText();
        Map<String, String> unique = new HashMap<>();
        Map<String, Integer> namesakes = new HashMap<>();
        for (JsonNode pupil : request.path("pupils")) {
            String id = pupil.path("id").asText();
            String name = pupil.path("name").asText();
            if (isCounted(id, request.path("pupils").size())) {
                unique.put(id, id(secret, scope + "\n" + name + "\n" + namesakes.merge(name, 1, Integer::sum)));
            }
        }
        request.path("pupils").forEach(pupil -> replace(pupil, List.of("id"), unique));
        request.path("choices").forEach(choice -> replace(choice, List.of("from", "to"), unique));
    }

    private static boolean isCounted(String id, int pupils) {
        return id.matches("p[1-9][0-9]{0,3}") && Integer.parseInt(id.substring(1)) <= pupils;
    }

    private static void replace(JsonNode node, List<String> fields, Map<String, String> unique) {
        for (String field : fields) {
            String id = node.path(field).asText();
            ((ObjectNode) node).put(field, unique.getOrDefault(id, id));
        }
    }

    private static String id(String secret, String child) {
        try {
            Mac mac = Mac.getInstance(ALGORITHM);
            mac.init(new SecretKeySpec(("pupil ids " + secret).getBytes(StandardCharsets.UTF_8), ALGORITHM));
            return "p" + HexFormat.of().formatHex(mac.doFinal(child.getBytes(StandardCharsets.UTF_8)), 0, BYTES);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Every JDK has " + ALGORITHM, e);
        }
    }
}
