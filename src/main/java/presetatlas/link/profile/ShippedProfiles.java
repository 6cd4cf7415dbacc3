package presetatlas.link.profile;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;
import presetatlas.format.Builtins;
import presetatlas.format.FormatException;
import presetatlas.format.json.Json;

/** The profiles inside the jar. A new one is {@code ID.profile.json} and a line in the index, in datasets/profiles. */
@API(status = INTERNAL)
public final class ShippedProfiles {
    private static final String INDEX = "index.json";

    /** By name, in the order of the index. */
    private static final Map<String, String> LABELS = readIndex();

    private ShippedProfiles() {}

    private static Map<String, String> readIndex() {
        Map<String, String> labels = new LinkedHashMap<>();
        try {
            for (Map.Entry<String, JsonNode> entry : json(INDEX, INDEX).properties()) {
                labels.put(Builtins.PREFIX + entry.getKey(), entry.getValue().asText());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return labels;
    }

    static List<String> names() {
        return List.copyOf(LABELS.keySet());
    }

    /** What a menu calls the profile of this name, if it is one of {@link Profile#shipped}. */
    public static Optional<String> label(String name) {
        return Optional.ofNullable(LABELS.get(name));
    }

    static JsonNode tree(String name) throws IOException {
        return json(name.substring(Builtins.PREFIX.length()) + ".profile.json", name);
    }

    private static JsonNode json(String file, String source) throws IOException {
        return Json.parse(new String(file(file), StandardCharsets.UTF_8), source);
    }

    static byte[] file(String name) throws IOException {
        try (InputStream stream = ShippedProfiles.class.getResourceAsStream("/presetatlas/datasets/profiles/" + name)) {
            if (stream == null) {
                throw new FormatException(name, "it is missing from the jar");
            }
            return stream.readAllBytes();
        }
    }
}
