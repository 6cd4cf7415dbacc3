package presetatlas.format;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import presetatlas.format.internal.InstrumentPresets;
import presetatlas.format.internal.Source;
import presetatlas.format.json.SchemaJson;
import presetatlas.format.table.TableReader;
import presetatlas.preset.Library;
import presetatlas.preset.Schema;
import presetatlas.progress.Progress;

/**
 * Refuses an output that would lose what a workspace or an input holds, and keeps a folder's own output from being read
 * back. It serves one run of a command: {@link #load} or {@link #check} before the work, and {@link #written} after it.
 */
@API(status = INTERNAL)
public final class OutputGuard {
    private static final String WORKSPACE_FORMAT = "\"preset-atlas-workspace\"";
    private static final Pattern WORKSPACE = Pattern.compile("\"format\"\\s*+:\\s*+" + WORKSPACE_FORMAT);
    private static final int PIECE_BYTES = 1 << 16;
    private static final int OVERLAP = 256;
    private static final String LIBRARY = "the library";

    private final OutputFiles outputs;
    private final Content content;
    private final boolean forced;
    private final OutputLedger ledger;
    private final Map<Path, String> inputs = new LinkedHashMap<>();
    private final Set<Path> read = new HashSet<>();
    private List<String> sources = List.of();

    /** What a command writes. */
    public enum Content {
        /** Every preset that was loaded. */
        ALL_PRESETS,
        /** A library that lacks some of those that were loaded. */
        SOME_PRESETS,
        /** Pictures, sounds, or tables of results. */
        NO_PRESETS
    }

    /** @param cache the folder in which outputs that lie among their inputs are noted */
    public OutputGuard(List<Path> outputs, Content content, boolean forced, Path cache) {
        this.outputs = new OutputFiles(outputs, content != Content.NO_PRESETS);
        this.content = content;
        this.forced = forced;
        ledger = new OutputLedger(cache, outputs);
    }

    /** Adds an input that is no library, and what to call it, such as "the recording". */
    public OutputGuard reading(Path input, String what) {
        inputs.put(input, what);
        return this;
    }

    /** Refuses to replace a workspace or an input that is no library. Loading does this too. */
    public void check() throws IOException {
        for (Path output : forced ? List.<Path>of() : outputs.existing()) {
            refuseIfPrecious(output);
        }
    }

    /** Loads the library without the earlier output in its folders. */
    public LibraryLoader.Loaded load(LibraryLoader loader, Progress progress) throws IOException {
        sources = loader.sources();
        loader.schemaFile().ifPresent(schema -> reading(schema, "the schema"));
        List<Path> found = FileFinder.inFolders(sources, progress);
        List<Path> named = FileFinder.named(sources);
        Set<Path> earlier = ledger.unchanged();
        List<Path> replaced = outputs.replacedOf(found).stream()
                .filter(file -> content != Content.NO_PRESETS || mayHoldPresets(file))
                .toList();
        Set<Path> leftOut = new HashSet<>(replaced);
        outputs.exportedOf(found).stream()
                .filter(file -> earlier.contains(OutputFiles.real(file)))
                .forEach(leftOut::add);
        List<Path> rewritten = new ArrayList<>(outputs.replacedOf(named));
        List<Path> doubtful = replaced.stream()
                .filter(file -> !(earlier.contains(OutputFiles.real(file)) && ledger.inputsRemain()))
                .filter(file -> rewritten.stream().noneMatch(other -> OutputFiles.same(file, other)))
                .toList();
        check();
        refuseUnlessKept(
                Stream.concat(rewritten.stream(), content == Content.NO_PRESETS ? doubtful.stream() : Stream.of())
                        .toList());
        Map<String, LoadedFile> parts = new LinkedHashMap<>();
        LibraryLoader.Loaded loaded;
        try {
            loaded = loader.load(
                    progress, leftOut::contains, part -> parts.put(part.entry().name(), part));
        } catch (FormatException nothingElse) {
            if (leftOut.isEmpty() || !loader.isNothingToLoad(nothingElse)) {
                throw nothingElse;
            }
            leftOut.clear();
            rewritten.addAll(replaced);
            refuseUnlessKept(rewritten);
            loaded = loader.load(
                    progress, file -> false, part -> parts.put(part.entry().name(), part));
        }
        Stream.concat(named.stream(), found.stream().filter(file -> !leftOut.contains(file)))
                .forEach(read::add);
        if (!forced) {
            Replacement replacement =
                    new Replacement(loaded, loader.schemaFile().isPresent());
            for (Path file : rewritten) {
                refuse(file, replacement.lostByRewriting(file, partOf(file, parts), outputs.nameFor(file)), "");
            }
            for (Path file : doubtful) {
                refuse(
                        file,
                        leftOut.contains(file) ? replacement.lostByLeavingOut(file, progress) : Optional.empty(),
                        ", as an output is not read with the rest of its folder");
            }
            checkSchemaBeside(loaded.library().schema());
            Library library = loaded.library();
            refuseUnlessKept(outputs.asked().stream()
                    .filter(output -> holdsPresetsOf(output, sources, library))
                    .toList());
        }
        return loaded;
    }

    /** Notes what was written into the input folders, so that the next run knows it from the user's own files. */
    public void written() throws IOException {
        if (content == Content.NO_PRESETS) {
            return;
        }
        List<Path> found = FileFinder.inFolders(sources, Progress.NONE);
        Set<Path> inputFiles = read.stream().map(OutputFiles::real).collect(Collectors.toSet());
        List<Path> own = Stream.concat(outputs.replacedOf(found).stream(), outputs.exportedOf(found).stream())
                .filter(file -> !inputFiles.contains(OutputFiles.real(file)))
                .toList();
        if (!own.isEmpty()) {
            ledger.record(own, inputFiles);
        }
    }

    /** Whether the output is a file or an LV2 bundle from which a plug-in has just taken some of a library's presets. */
    public static boolean holdsPresetsOf(Path output, List<String> sources, Library library) {
        if (!Files.exists(output)
                || sources.stream().noneMatch(source -> source.startsWith(InstrumentPresets.PREFIX))) {
            return false;
        }
        String real = OutputFiles.real(output).toString();
        String inside = real + output.getFileSystem().getSeparator();
        boolean bundle = real.toLowerCase(Locale.ROOT).endsWith(".lv2");
        return library.presets().stream()
                .map(preset -> preset.metadata().getOrDefault(InstrumentPresets.FILE, ""))
                .anyMatch(file -> file.equals(real) || (bundle && file.startsWith(inside)));
    }

    private static Optional<LoadedFile> partOf(Path file, Map<String, LoadedFile> parts) {
        // A named file goes by the name as it was typed.
        return parts.values().stream()
                .filter(part -> FileFinder.named(List.of(part.entry().name())).contains(file))
                .findFirst();
    }

    private static boolean mayHoldPresets(Path file) {
        try {
            return ForeignFormats.companion(Source.read(file)).isEmpty();
        } catch (IOException e) {
            return true;
        }
    }

    private void refuseIfPrecious(Path output) throws IOException {
        if (isWorkspace(output)) {
            throw new Refusal(output, "a workspace", "the work in it", false);
        }
        for (Map.Entry<Path, String> input : inputs.entrySet()) {
            if (OutputFiles.same(input.getKey(), output)) {
                throw new Refusal(output, input.getValue(), "all of it", false);
            }
        }
    }

    /** Searched rather than parsed, as a damaged workspace may yet be mended, and in pieces, as a file may be large. */
    private static boolean isWorkspace(Path file) throws IOException {
        if (!Files.isReadable(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            String text = "";
            for (byte[] piece = in.readNBytes(PIECE_BYTES); piece.length > 0; piece = in.readNBytes(PIECE_BYTES)) {
                // Without its zeros, UTF-16 reads as ASCII does.
                text = text.substring(Math.max(0, text.length() - OVERLAP))
                        + new String(piece, StandardCharsets.ISO_8859_1).replace("\0", "");
                if (text.contains(WORKSPACE_FORMAT) && WORKSPACE.matcher(text).find()) {
                    return true;
                }
            }
            return false;
        }
    }

    private void refuseUnlessKept(List<Path> libraries) throws Refusal {
        if (!forced && content != Content.ALL_PRESETS && !libraries.isEmpty()) {
            String lost = content == Content.NO_PRESETS ? "its presets" : "the presets that are not among the results";
            throw new Refusal(libraries.get(0), LIBRARY, lost, true);
        }
    }

    private static void refuse(Path library, Optional<String> lost, String why) throws Refusal {
        if (lost.isPresent()) {
            throw new Refusal(library, LIBRARY, lost.get() + why, true);
        }
    }

    /** A table is written with its schema beside it, in place of any other. An input's may also be the output itself. */
    private void checkSchemaBeside(Schema schema) throws IOException {
        List<Path> replaced = new ArrayList<>(outputs.existing());
        for (Path output : content == Content.NO_PRESETS ? List.<Path>of() : outputs.asked()) {
            Path beside = Source.schemaBeside(output);
            if (output.toString().toLowerCase(Locale.ROOT).endsWith(".csv")
                    && Files.isRegularFile(beside)
                    && !holds(beside, schema)) {
                refuseIfPrecious(beside);
                replaced.add(beside);
            }
        }
        for (Path table : replaced.isEmpty() ? Set.<Path>of() : read) {
            Path beside = Source.schemaBeside(table);
            for (Path file : Files.exists(beside) ? replaced : List.<Path>of()) {
                if (OutputFiles.same(beside, file) && isTable(table)) {
                    throw new Refusal(file, "the schema of " + table, "all of it", false);
                }
            }
        }
    }

    private static boolean holds(Path file, Schema schema) throws IOException {
        try {
            return SchemaJson.read(file).equals(schema);
        } catch (FormatException e) {
            return false;
        }
    }

    private static boolean isTable(Path file) throws IOException {
        try {
            return Readers.of(Source.read(file)) instanceof TableReader;
        } catch (FormatException e) {
            return false;
        }
    }

    /** An output was refused, and nothing has been written. */
    @API(status = INTERNAL)
    public static final class Refusal extends IOException {
        private static final long serialVersionUID = 1;

        private final boolean library;

        private Refusal(Path file, String what, String lost, boolean library) {
            super(file + ": the output would replace " + what + " and lose " + lost
                    + "; choose another name, or give --force");
            this.library = library;
        }

        /** Whether the file is one of the library's, rather than a workspace or another input. */
        public boolean isOfLibrary() {
            return library;
        }
    }
}
