package presetatlas.workbench.storage;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import presetatlas.blend.History;
import presetatlas.format.LibraryLoader;
import presetatlas.format.json.Json;
import presetatlas.format.json.LibraryJson;
import presetatlas.preset.Library;
import presetatlas.space.Orientation;
import presetatlas.workbench.Analysis;
import presetatlas.workbench.MapSettings;
import presetatlas.workbench.Marker;
import presetatlas.workbench.PresetPool;
import presetatlas.workbench.Realignment;
import presetatlas.workbench.Workspace;

/** Writes the workspace file that docs/workspace.md describes. */
final class WorkspaceWriter {
    static final String FORMAT = "preset-atlas-workspace";
    static final int VERSION = 1;

    private final ObjectNode root = Json.object();
    private final PresetPool pool;

    private WorkspaceWriter(PresetPool pool) {
        this.pool = pool;
    }

    static void write(Autosave.Target target, Workspace shown, Analysis.Signs signs) throws IOException {
        // A search may end differently once the source has grown, so the file refers to presets as the source has them.
        Workspace workspace = Realignment.undone(shown);
        Path file = target.file();
        Path folder = file.resolveSibling("");
        WorkspaceWriter writer = new WorkspaceWriter(workspace.parts().newPool());
        writer.root.put("format", FORMAT).put("version", VERSION);

        writer.putSources(target.sources(), folder);
        writer.putLibrary(workspace);
        writer.putState(workspace);
        workspace.history().ifPresent(writer::putHistory);
        workspace.parts().write(writer.root, writer.pool);
        target.evidence().write(writer.root, writer.pool, workspace);
        writer.root.set("sounds", writer.pool.toTree(workspace.schema()));
        ObjectNode axes = writer.root.putObject("signs");
        put(axes.putObject("map"), signs.map());
        put(axes.putObject("splitMacros"), signs.split());
        put(axes.putObject("soundMap"), signs.sound());
        Files.createDirectories(folder);
        Json.write(file, writer.root);
    }

    private void putSources(LibrarySources sources, Path folder) {
        ArrayNode places = root.putArray("sources");
        sources.places()
                .forEach(place -> places.add(LibraryLoader.isPath(place) ? portable(Path.of(place), folder) : place));
        if (sources.only() != null) {
            root.put("only", sources.only());
        }
        if (sources.schema() != null) {
            root.put("schemaFile", portable(sources.schema(), folder));
        }
    }

    /** A source in or below the workspace's folder is named relative to it, so that the two can move together. */
    private static String portable(Path path, Path folder) {
        return path.startsWith(folder)
                ? "./"
                        + folder.relativize(path)
                                .toString()
                                .replace(path.getFileSystem().getSeparator(), "/")
                : path.toString();
    }

    private void putLibrary(Workspace workspace) {
        root.set("saved", LibraryJson.toTree(Library.of(workspace.schema(), workspace.saved())));
        ArrayNode relabelled = root.putArray("relabelled");
        workspace
                .curated()
                .relabelled()
                .forEach((from, to) ->
                        relabelled.addObject().put("from", pool.number(from)).put("to", pool.number(to)));
        pool.addAll(root.putArray("removed"), workspace.curated().removed().keySet());
        workspace.curated().removed().forEach((preset, copies) -> {
            if (copies > 0) {
                root.withArrayProperty("spared")
                        .addObject()
                        .put("sound", pool.number(preset))
                        .put("copies", copies);
            }
        });
        pool.addAll(root.putArray("favourites"), workspace.favourites());
    }

    private void putState(Workspace workspace) {
        ArrayNode markers = root.putArray("markers");
        for (Marker marker : workspace.markers()) {
            ObjectNode entry = markers.addObject()
                    .put("sound", pool.number(marker.preset()))
                    .put("original", pool.number(marker.original()));
            pool.addAll(entry.putArray("parents"), marker.parents());
        }
        pool.addAll(root.putArray("picks"), workspace.picks());
        root.put("current", pool.number(workspace.current()));
        if (workspace.blend() != null) {
            root.put("blend", pool.number(workspace.blend()));
        }
        ArrayNode frozen = root.putArray("frozen");
        workspace
                .frozen()
                .indices()
                .forEach(i -> frozen.add(workspace.schema().parameter(i).id()));
        root.put("generator", workspace.generatorSetting().generator());
        root.put("focus", workspace.generatorSetting().focus());
        root.put("tuning", workspace.tuning().name().toLowerCase(Locale.ROOT));
        MapSettings settings = workspace.mapSettings();
        root.put("scaling", settings.scaling().id());
        root.put("alignment", settings.alignment().id());
        root.put("equalised", settings.isEqualised());
        root.putArray("axes").add(settings.across()).add(settings.up());
        root.put("steady", settings.isSteady());
        root.put("layout", settings.layout().id());
        root.put("bySound", settings.isBySound());
        root.putArray("soundAxes")
                .add(settings.soundAcross().id())
                .add(settings.soundUp().id());
        root.put("plain", workspace.isPlain());
        root.put("macros", workspace.macroKind().name().toLowerCase(Locale.ROOT));
    }

    private void putHistory(History history) {
        ObjectNode tree = root.putObject("history").put("seed", history.seed()).put("active", history.active());
        ArrayNode nodes = tree.putArray("nodes");
        for (History.Node node : history.nodes()) {
            ObjectNode entry = nodes.addObject().put("parent", node.parent());
            if (!node.isStart()) {
                entry.putArray("click").add(node.cursor().x()).add(node.cursor().y());
            }
            pool.addAll(
                    entry.putArray("corners"),
                    List.of(node.pad().a(), node.pad().b(), node.pad().c()));
        }
    }

    private static void put(ObjectNode into, Orientation orientation) {
        orientation.toLists().forEach((key, numbers) -> {
            ArrayNode list = into.putArray(key);
            numbers.forEach(list::add);
        });
    }
}
