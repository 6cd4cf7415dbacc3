package presetatlas.study;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import presetatlas.catalog.Renderers;
import presetatlas.format.Release;
import presetatlas.format.internal.Sha256;
import presetatlas.format.json.Json;
import presetatlas.format.json.SchemaJson;
import presetatlas.preset.Library;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;
import presetatlas.synth.Renderer;

/** What every output records of where it came from: the study, its seed, the program's version and the library. */
public final class Provenance {
    /** The headings of {@link #cells}. */
    public static final List<String> COLUMNS = List.of("study", "seed", "version", "library");

    private static final int SHORT = 12;

    private final Study study;
    private final Library library;
    private final String version;
    private final String libraryHash;
    private final String studyId;

    private Provenance(Study study, Library library, String version) {
        this.study = study;
        this.library = library;
        this.version = version;
        libraryHash = hash(library);
        studyId = "S-" + Sha256.of(Json.text(StudyFile.toTree(study))).substring(0, SHORT);
    }

    public static Provenance of(Study study, Library library, String version) {
        return new Provenance(study, library, version);
    }

    /** SHA-256 of the schema and of each preset's name and values in order, whatever files they came from. */
    public static String hash(Library library) {
        MessageDigest digest = Sha256.start();
        digest.update(Json.text(SchemaJson.toTree(library.schema())).getBytes(StandardCharsets.UTF_8));
        for (Preset preset : library.presets()) {
            byte[] name = preset.name().getBytes(StandardCharsets.UTF_8);
            ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES
                    + name.length
                    + Double.BYTES * library.schema().size());
            bytes.putInt(name.length).put(name).asDoubleBuffer().put(preset.toArray());
            digest.update(bytes.array());
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    /** SHA-256 of the contents of some files, such as plug-ins, and of all that lies in any that is a folder. */
    public static String hash(List<Path> paths) throws IOException {
        MessageDigest digest = Sha256.start();
        for (Path path : paths) {
            try (Stream<Path> files = Files.walk(path, FileVisitOption.FOLLOW_LINKS)) {
                for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                    digest.update(Files.readAllBytes(file));
                }
            }
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    public Study study() {
        return study;
    }

    public String version() {
        return version;
    }

    public String libraryHash() {
        return libraryHash;
    }

    /** The start of a hash of all the study's settings. */
    public String studyId() {
        return studyId;
    }

    /** For the end of a table's row. A letter before each hash keeps spreadsheets from taking it for a number. */
    public List<Object> cells() {
        return List.of(studyId, study.seed(), version, "L-" + libraryHash.substring(0, SHORT));
    }

    /** A study file that also records the version, the library and any plug-in. Reading it loads none. */
    public String text() {
        ObjectNode tree = StudyFile.toTree(study);
        ObjectNode record = tree.putObject(StudyFile.RECORD)
                .put("study", studyId)
                .put("program", version)
                .put(StudyFile.LIBRARY, libraryHash);
        StudiedInstrument.of(study, library)
                .ifPresent(used -> record.put("instrument", used.renderer().identity()));
        return Json.text(tree);
    }

    /**
     * The identity of the renderer that the study may listen through, unless that is a bundled engine, which the version
     * covers. A renderer may have to start in order to tell it, so none is asked without need.
     */
    @API(status = INTERNAL)
    public Optional<String> addedRenderer() {
        if (!study.mayListen()) {
            return Optional.empty();
        }
        Schema schema = library.schema();
        Optional<Renderer> used = study.renderers().find(schema);
        return used.equals(Renderers.bundled().find(schema)) ? Optional.empty() : used.map(Renderer::identity);
    }

    /**
     * Whether the plug-in that the study listens through fails to repeat a note, and what it could not play. This plays
     * some notes.
     */
    @API(status = INTERNAL)
    public List<String> instrumentWarnings() {
        return StudiedInstrument.of(study, library)
                .map(StudiedInstrument::warnings)
                .orElse(List.of());
    }

    /** The program's version, with a hash of the plug-in jars if there are any, since their code decides results too. */
    public static String versionWith(List<Path> jars) throws IOException {
        return jars.isEmpty()
                ? Release.version()
                : Release.version() + "+plugins." + hash(jars).substring(0, 12);
    }
}
