package presetatlas.workbench.storage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import presetatlas.blend.History;
import presetatlas.blend.Pad;
import presetatlas.blend.Tuning;
import presetatlas.format.FormatException;
import presetatlas.format.json.Json;
import presetatlas.format.json.LibraryJson;
import presetatlas.preset.Library;
import presetatlas.preset.ParameterSet;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;
import presetatlas.space.Alignment;
import presetatlas.space.LayoutKind;
import presetatlas.space.Orientation;
import presetatlas.space.Point;
import presetatlas.space.Projection;
import presetatlas.space.Scaling;
import presetatlas.workbench.Analysis;
import presetatlas.workbench.CuratedLibrary;
import presetatlas.workbench.GeneratorSetting;
import presetatlas.workbench.MacroKind;
import presetatlas.workbench.MapSettings;
import presetatlas.workbench.Marker;
import presetatlas.workbench.Selection;
import presetatlas.workbench.StoredParts;
import presetatlas.workbench.Workspace;
import presetatlas.workbench.WorkspaceFields;

/** Reads the workspace file that docs/workspace.md describes. */
final class WorkspaceReader {
    private static final int HEAD_BYTES = 4096;

    private final Path file;
    private final JsonNode root;
    private final Library saved;
    private final Library sounds;
    private WorkspaceFields in;

    private WorkspaceReader(Path file, JsonNode root) throws FormatException {
        this.file = file;
        this.root = root;
        if (!WorkspaceWriter.FORMAT.equals(root.path("format").asText())) {
            throw new FormatException(file.toString(), "/format", "this is not a workspace");
        }
        if (root.path("version").asInt() != WorkspaceWriter.VERSION) {
            throw new FormatException(
                    file.toString(),
                    "/version",
                    "this release reads version " + WorkspaceWriter.VERSION + "; a newer one may read this file");
        }
        saved = LibraryJson.fromTree(root.path("saved"), file + ": /saved");
        sounds = LibraryJson.fromTree(root.path("sounds"), file + ": /sounds");
        in = new WorkspaceFields(file, root, sounds);
    }

    static WorkspaceReader of(Path file) throws IOException {
        return new WorkspaceReader(file, Json.read(file));
    }

    /** Whether a file begins like a workspace, in UTF-8 or UTF-16. */
    static boolean recognises(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream bytes = Files.newInputStream(file)) {
            return new String(bytes.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1)
                    .replace("\0", "")
                    .contains('"' + WorkspaceWriter.FORMAT + '"');
        }
    }

    LibrarySources sources() throws FormatException {
        return LibrarySources.stored(file, root);
    }

    /** The schema that the sounds were stored under. */
    Schema schema() {
        return sounds.schema();
    }

    /** The file's work and where each of its presets is in {@code source}. */
    WorkTransfer onto(SourceCensus source) throws FormatException {
        return new WorkTransfer(stored(), source);
    }

    private StoredWork stored() throws FormatException {
        in = in.through(preset -> preset);
        Map<Preset, Integer> removed = new LinkedHashMap<>();
        in.presets("/removed").forEach(preset -> removed.put(preset, 0));
        for (String at : in.items("/spared")) {
            removed.replace(in.preset(at + "/sound"), in.index(at + "/copies", Integer.MAX_VALUE));
        }
        Set<Preset> chosen = new HashSet<>(in.presets("/picks"));
        chosen.add(in.preset("/current"));
        Set<Preset> own = new HashSet<>(saved.presets());
        Map<Preset, Preset> edits = new LinkedHashMap<>();
        for (Marker marker : markers()) {
            own.add(marker.preset());
            if (!marker.isBlend()) {
                edits.put(marker.preset(), marker.original());
            }
            chosen.addAll(marker.parents());
        }
        for (String at : in.items("/history/nodes")) {
            if (!in.has(at + "/click")) {
                chosen.addAll(in.presets(at + "/corners"));
            }
        }
        StoredParts.read(in.through(preset -> {
            chosen.add(preset);
            return preset;
        }));
        return new StoredWork(
                sounds,
                saved.presets(),
                relabelled(),
                removed,
                in.presets("/favourites"),
                own,
                edits,
                chosen,
                SourceEvidence.read(in, file));
    }

    /** Whether the user made or marked anything, rather than only looked. */
    boolean holdsWork() {
        return Stream.of("/saved/presets", "/relabelled", "/removed", "/favourites", "/markers", "/history", "/parts")
                .anyMatch(at -> !root.at(at).isEmpty());
    }

    /** What the file itself holds of its source, to stand in for a source that cannot be read. */
    Library remnant() throws FormatException {
        in = in.through(preset -> preset);
        Set<Preset> known = new LinkedHashSet<>(in.presets("/favourites"));
        known.add(in.preset("/current"));
        known.removeAll(relabelled().values());
        known.addAll(relabelled().keySet());
        saved.presets().forEach(known::remove);
        markers().forEach(marker -> known.remove(marker.preset()));
        return Library.of(schema(), List.copyOf(known));
    }

    /** The stored work, laid over the source and not yet aligned. */
    Workspace workspace(WorkTransfer transfer) throws FormatException {
        Library source = transfer.source();
        Schema schema = source.schema();
        in = in.through(transfer::follow);
        Preset current = in.preset("/current");
        CuratedLibrary curated = transfer.curated();
        Library base = curated.library().size() > 0
                ? source
                : Library.of(schema, List.of(current.named(current.name() + " (kept)")));
        List<String> frozen =
                in.items("/frozen").stream().map(at -> root.at(at).asText()).toList();
        Workspace workspace = Workspace.of(base, curated.withSource(base))
                .withCurrent(current)
                .withFavourites(transfer.favourites())
                .withPicks(in.presets("/picks").stream()
                        .distinct()
                        .limit(Selection.CORNERS)
                        .toList())
                .withMarkers(markers())
                .withFrozen(ParameterSet.where(schema, parameter -> frozen.contains(parameter.id())))
                .withMapSettings(mapSettings(schema))
                .withGeneratorSetting(generatorSetting())
                .withTuning(in.option("/tuning", Tuning.KEPT))
                .withMacroKind(in.option("/macros", MacroKind.GLOBAL))
                .withPlain(in.flag("/plain", hasEarlierClicks()));
        if (root.has("history")) {
            workspace = workspace.withHistory(history()).withBlend(root.has("blend") ? in.preset("/blend") : null);
        }
        return workspace.withParts(StoredParts.read(in));
    }

    /** Whether the file has clicks on the pad from a release whose only arithmetic was the plain one. */
    boolean hasEarlierClicks() {
        return !root.has("plain") && root.at("/history/nodes").valueStream().anyMatch(node -> node.has("click"));
    }

    private MapSettings mapSettings(Schema schema) throws FormatException {
        Alignment alignment = in.option("/alignment", Alignment.NONE);
        MapSettings settings = MapSettings.DEFAULT
                .with(in.option("/scaling", Scaling.WEIGHTED))
                .with(schema.interchangeable().isPresent() ? alignment : Alignment.NONE)
                .withEqualisation(in.flag("/equalised", true))
                .withSteadiness(in.flag("/steady", true))
                .with(in.option("/layout", LayoutKind.PCA), in.flag("/bySound", false))
                .withAxes(
                        in.option("/soundAxes/0", MapSettings.DEFAULT.soundAcross()),
                        in.option("/soundAxes/1", MapSettings.DEFAULT.soundUp()));
        return root.has("axes")
                ? settings.withAxes(in.index("/axes/0", Projection.AXES), in.index("/axes/1", Projection.AXES))
                : settings;
    }

    private Map<Preset, Preset> relabelled() throws FormatException {
        Map<Preset, Preset> relabelled = new LinkedHashMap<>();
        for (String at : in.items("/relabelled")) {
            relabelled.put(in.preset(at + "/from"), in.preset(at + "/to"));
        }
        return relabelled;
    }

    private List<Marker> markers() throws FormatException {
        List<Marker> markers = new ArrayList<>();
        for (String at : in.items("/markers")) {
            markers.add(new Marker(in.preset(at + "/sound"), in.preset(at + "/original"), in.presets(at + "/parents")));
        }
        return List.copyOf(markers);
    }

    private History history() throws FormatException {
        History history =
                History.start(pad("/history/nodes/0"), root.at("/history/seed").asLong());
        List<String> nodes = in.items("/history/nodes");
        for (String at : nodes.subList(1, nodes.size())) {
            history =
                    history.resumedFrom(in.index(at + "/parent", history.nodes().size()));
            history = root.at(at).has("click")
                    ? history.clicked(new Point(in.number(at + "/click/0"), in.number(at + "/click/1")), pad(at))
                    : history.restarted(pad(at));
        }
        return history.resumedFrom(in.index("/history/active", nodes.size()));
    }

    private GeneratorSetting generatorSetting() throws FormatException {
        double focus = root.has("focus") ? in.number("/focus") : GeneratorSetting.DEFAULT.focus();
        if (!(focus >= 0 && focus <= 1)) {
            throw in.fault("/focus", "expected a number from 0 to 1");
        }
        return new GeneratorSetting(root.path("generator").asText(GeneratorSetting.DEFAULT.generator()), focus);
    }

    private Pad pad(String at) throws FormatException {
        return Pad.of(in.preset(at + "/corners/0"), in.preset(at + "/corners/1"), in.preset(at + "/corners/2"));
    }

    Analysis.Signs signs() throws FormatException {
        return new Analysis.Signs(
                orientation("/signs/map"), orientation("/signs/splitMacros"), orientation("/signs/soundMap"));
    }

    private Orientation orientation(String at) throws FormatException {
        Map<String, List<Double>> lists = new LinkedHashMap<>();
        root.at(at)
                .properties()
                .forEach(entry -> lists.put(
                        entry.getKey(),
                        entry.getValue().valueStream().map(JsonNode::asDouble).toList()));
        try {
            return Orientation.fromLists(lists);
        } catch (IllegalArgumentException e) {
            throw in.fault(at, "a number is not finite");
        }
    }
}
