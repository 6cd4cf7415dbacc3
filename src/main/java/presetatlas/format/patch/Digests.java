package presetatlas.format.patch;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.Map;
import java.util.Set;
import presetatlas.format.internal.Sha256;

/** SHA-256 digests, in hexadecimal, of the parts of a patch that are too large to compare. */
final class Digests {
    /** Fields that describe a wavetable, sample or curve, and cannot be heard. */
    private static final Set<String> CAPTIONS = Set.of("name", "author", "version");

    private Digests() {}

    /** It is the same whatever the tree's captions, the order of its fields and the spelling of its numbers. */
    static String ofSound(JsonNode tree) {
        MessageDigest digest = Sha256.start();
        add(tree, digest);
        return HexFormat.of().formatHex(digest.digest());
    }

    private static void add(JsonNode node, MessageDigest digest) {
        if (node.isObject()) {
            add('{', "", digest);
            node.properties().stream()
                    .filter(field -> !CAPTIONS.contains(field.getKey()))
                    .sorted(Map.Entry.comparingByKey())
                    .forEach(field -> {
                        add(':', field.getKey(), digest);
                        add(field.getValue(), digest);
                    });
            add('}', "", digest);
        } else if (node.isArray()) {
            add('[', "", digest);
            node.forEach(item -> add(item, digest));
            add(']', "", digest);
        } else if (node.isNumber()) {
            add('#', Integer.toString(Float.floatToIntBits(node.floatValue() + 0f)), digest);
        } else {
            add('"', node.asText(), digest);
        }
    }

    private static void add(char kind, String text, MessageDigest digest) {
        digest.update((byte) kind);
        digest.update(text.getBytes(StandardCharsets.UTF_8));
        digest.update((byte) 0);
    }
}
