package presetatlas.workbench.storage;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import presetatlas.format.Builtins;
import presetatlas.format.LibraryLoader;

/**
 * Where a workspace's library comes from.
 *
 * @param places absolute paths, or built-in libraries
 * @param schema the schema file that the user asked for, if any
 * @param only the synth that the user chose of several, if any
 */
record LibrarySources(
        List<String> places,
        @Nullable Path schema,
        @Nullable String only) {
    /** Resolves relative paths against {@code folder}. */
    static LibrarySources of(List<String> places, @Nullable Path schema, Path folder) {
        return new LibrarySources(
                places.stream()
                        .map(place -> place.startsWith(Builtins.PREFIX)
                                ? place
                                : folder.resolve(place).normalize().toString())
                        .toList(),
                schema == null ? null : folder.resolve(schema).normalize(),
                null);
    }

    LibrarySources choosing(@Nullable String synth) {
        return new LibrarySources(places, schema, synth);
    }

    LibraryLoader loader() {
        LibraryLoader loader = only == null
                ? LibraryLoader.of(places)
                : LibraryLoader.of(places).only(only);
        return schema == null ? loader : loader.withSchema(schema);
    }

    /** A short name for the library. */
    String title() {
        String first = places.get(0);
        Path name = first.startsWith(Builtins.PREFIX) ? null : Path.of(first).getFileName();
        return (name == null ? first : name.toString())
                + (places.size() > 1 ? " and " + (places.size() - 1) + " more" : "")
                + (only == null ? "" : " (" + only + ")");
    }
}
