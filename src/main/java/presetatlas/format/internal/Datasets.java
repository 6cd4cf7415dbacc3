package presetatlas.format.internal;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apiguardian.api.API;
import presetatlas.format.FormatException;

/** The files of the project's {@code datasets} folder, as the jar holds them. */
@API(status = INTERNAL)
public final class Datasets {
    private static final List<String> BUILTIN_IDS = text("builtins.txt").lines().toList();

    private Datasets() {}

    /** The ids that have both a schema and a library, in the order in which they are offered. */
    public static List<String> builtinIds() {
        return BUILTIN_IDS;
    }

    public static byte[] bytes(String file) throws IOException {
        try (InputStream in = Datasets.class.getResourceAsStream("/presetatlas/datasets/" + file)) {
            if (in == null) {
                throw new FormatException(file, "it is missing from the jar");
            }
            return in.readAllBytes();
        }
    }

    static String text(String file) {
        try {
            return new String(bytes(file), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
