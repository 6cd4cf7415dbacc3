package presetatlas.format;

import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import presetatlas.format.internal.Notes;
import presetatlas.format.internal.Source;
import presetatlas.format.internal.SynthSchemas;
import presetatlas.preset.Library;
import presetatlas.preset.Preset;
import presetatlas.progress.Progress;

/** Works out what a file would lose if a loaded library were written in its place. It knows no synth. */
final class Replacement {
    /** The warnings after which all that the file says is still there. Any other counts as a loss. */
    private static final Pattern HARMLESS = Pattern.compile(
            ": missing columns take their defaults: | are kept as text: |: the text is not UTF-8 and was read as ");

    private final LibraryLoader.Loaded loaded;
    private final boolean schemaGiven;

    Replacement(LibraryLoader.Loaded loaded, boolean schemaGiven) {
        this.loaded = loaded;
        this.schemaGiven = schemaGiven;
    }

    /**
     * For a file that was among the inputs, the loss in words that follow "lose".
     *
     * @param part what it gave to the library
     * @param name the output's name, which decides the format
     */
    Optional<String> lostByRewriting(Path file, Optional<LoadedFile> part, String name) throws IOException {
        if (part.isEmpty()) {
            return Optional.of(
                    Archive.begins(Files.newInputStream(file))
                            ? "the files in this zip"
                            : "all of it, since none of its presets was loaded");
        }
        Optional<String> lost = lostByReading(file, part.get(), name);
        if (lost.isEmpty() && schemaGiven && part.get().form() == LoadedFile.Form.LIBRARY) {
            return alone(file, Progress.NONE)
                    .map(LoadedFile::schema)
                    .filter(own -> !SynthSchemas.isBuiltin(own)
                            && !own.equals(loaded.library().schema()))
                    .map(own -> "its own schema, " + Notes.quote(own.id()));
        }
        return lost;
    }

    /** For a file that was not read, which loses nothing if the other files hold all that it does. */
    Optional<String> lostByLeavingOut(Path file, Progress progress) throws IOException {
        Optional<LoadedFile> part = alone(file, progress);
        if (part.isEmpty()) {
            return Optional.of("all of it");
        }
        Map<String, List<Preset>> byName =
                loaded.library().presets().stream().collect(Collectors.groupingBy(Preset::name));
        List<String> missing = part.get().reading().library().presets().stream()
                .filter(own ->
                        byName.getOrDefault(own.name(), List.of()).stream().noneMatch(other -> covers(other, own)))
                .map(Preset::name)
                .toList();
        if (!missing.isEmpty()) {
            return Optional.of(LoadSummary.counted(missing.size(), "preset") + " that no other input holds ("
                    + Notes.list(missing) + ")");
        }
        return loaded.about().contains(part.get().reading().about())
                ? lostByReading(file, part.get(), String.valueOf(file.getFileName()))
                : Optional.of("its description");
    }

    private static boolean covers(Preset other, Preset own) {
        return own.schema().parameters().stream()
                        .allMatch(p -> other.schema().has(p.id()) && other.value(p.id()) == own.value(p.id()))
                && other.categories().containsAll(own.categories())
                && other.metadata().entrySet().containsAll(own.metadata().entrySet());
    }

    private static Optional<LoadedFile> alone(Path file, Progress progress) throws IOException {
        try {
            return Optional.of(
                    new LoadEntry(file.toString(), () -> Source.read(file), false, List.of()).read(null, progress));
        } catch (FormatException e) {
            return Optional.empty();
        }
    }

    private static Optional<String> lostByReading(Path file, LoadedFile part, String name) throws IOException {
        Optional<String> warned = part.notes().lines().stream()
                .filter(line -> !HARMLESS.matcher(line).find())
                .findFirst()
                .map(line -> "what was not loaded as it stands ("
                        + line.replace(part.entry().name() + ": ", "") + ")");
        boolean json = name.toLowerCase(Locale.ROOT).endsWith(".json");
        if (part.form() == LoadedFile.Form.SYNTH
                || !(json || name.toLowerCase(Locale.ROOT).endsWith(".csv"))) {
            return comesBack(file, part.reading().library(), name)
                    ? Optional.empty()
                    : warned.or(() ->
                            Optional.of("what it holds besides its presets, which do not give the same bytes back"));
        }
        if (warned.isPresent() || part.form() == LoadedFile.Form.TABLE) {
            return warned;
        }
        return json || part.reading().about().isEmpty()
                ? remarks(Source.read(file).text())
                : Optional.of("its description");
    }

    /** Whether writing the unchanged presets gives the file's bytes. */
    private static boolean comesBack(Path file, Library presets, String name) throws IOException {
        Path scratch = Files.createTempDirectory("preset-atlas-");
        try {
            Path copy = scratch.resolve(name);
            LibraryWriter.write(presets, copy);
            return Files.isRegularFile(copy) && Files.mismatch(copy, file) < 0;
        } catch (FormatException unwritable) {
            return false;
        } finally {
            try (Stream<Path> written = Files.walk(scratch)) {
                for (Path path : written.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }

    /** What a library's JSON may hold that is read without a word and not kept. */
    private static Optional<String> remarks(String text) throws IOException {
        try (JsonParser parser = new JsonFactoryBuilder()
                .enable(JsonReadFeature.ALLOW_TRAILING_COMMA, JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                .build()
                .createParser(text)) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                String name = token == JsonToken.FIELD_NAME ? parser.currentName() : "";
                if (name.startsWith("_") || name.startsWith("$")) {
                    return Optional.of("its field " + Notes.quote(name));
                }
                if (name.equals("metadata") || name.equals("values") || name.equals("groups")) {
                    parser.nextToken();
                    parser.skipChildren();
                }
            }
            return Optional.empty();
        } catch (JsonProcessingException notPlainJson) {
            return Optional.of("its comments");
        }
    }
}
