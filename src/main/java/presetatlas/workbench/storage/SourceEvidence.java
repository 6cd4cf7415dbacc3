package presetatlas.workbench.storage;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import presetatlas.format.FormatException;
import presetatlas.format.json.LibraryJson;
import presetatlas.preset.Library;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;
import presetatlas.workbench.PresetPool;
import presetatlas.workbench.Workspace;
import presetatlas.workbench.WorkspaceFields;

/**
 * What a workspace file notes of its source, so that the library and its presets are known again after a change.
 *
 * @param census the source as it is, from which the notes on its presets are taken at each save
 * @param sketch the source as it was last read, if that is known
 * @param traces notes that were read from a file, for presets that the census cannot speak for
 */
record SourceEvidence(
        @Nullable SourceCensus census, @Nullable LibrarySketch sketch, Map<Preset, SourceEvidence.Note> traces) {
    /**
     * How to know a preset of the source again.
     *
     * @param preset as the source last had it, under the schema of that time
     * @param missing whether the user has been told that it has gone
     */
    record Note(Preset preset, Lookalikes lookalikes, boolean missing) {}

    static SourceEvidence of(SourceCensus census) {
        return new SourceEvidence(census, null, Map.of());
    }

    /** With the notes of another workspace on the same source. */
    SourceEvidence plus(SourceEvidence other) {
        Map<Preset, Note> both = new HashMap<>(other.traces);
        both.putAll(traces);
        return new SourceEvidence(census, sketch, both);
    }

    /** Adds a note on each preset of the pool that is, or was, the source's. */
    void write(ObjectNode root, PresetPool pool, Workspace workspace) {
        LibrarySketch known = census == null ? sketch : census.sketch();
        if (known == null) {
            return;
        }
        ObjectNode tree = root.putObject("evidence");
        known.write(tree);
        Set<Preset> own = new HashSet<>(workspace.saved());
        workspace.markers().forEach(marker -> own.add(marker.preset()));
        own.addAll(workspace.curated().relabelled().values());
        own.removeAll(workspace.curated().relabelled().keySet());
        own.removeAll(workspace.curated().removed().keySet());
        ArrayNode list = tree.putArray("presets");
        Map<Schema, List<Preset>> earlier = new LinkedHashMap<>();
        for (Preset preset : pool.presets()) {
            Note note = own.contains(preset) ? null : noteOn(preset);
            if (note != null) {
                ObjectNode entry = list.addObject().put("sound", pool.number(preset));
                note.lookalikes.write(entry);
                if (note.missing) {
                    entry.put("missing", true);
                }
                if (!note.preset.equals(preset)) {
                    List<Preset> group = earlier.computeIfAbsent(note.preset.schema(), key -> new ArrayList<>());
                    int number = List.copyOf(earlier.keySet()).indexOf(note.preset.schema());
                    entry.putArray("was").add(number).add(group.size());
                    group.add(note.preset);
                }
            }
        }
        earlier.forEach((schema, presets) ->
                tree.withArrayProperty("earlier").add(LibraryJson.toTree(Library.of(schema, presets))));
    }

    private @Nullable Note noteOn(Preset preset) {
        Lookalikes found = census == null ? Lookalikes.UNKNOWN : census.lookalikesOf(preset);
        return found.isKnown() ? new Note(preset, found, false) : traces.get(preset);
    }

    /** A file of release 0.2.0 gives no sketch and no notes. */
    static SourceEvidence read(WorkspaceFields in, Path file) throws FormatException {
        if (!in.has("/evidence")) {
            return new SourceEvidence(null, null, Map.of());
        }
        List<Library> earlier = new ArrayList<>();
        for (String at : in.items("/evidence/earlier")) {
            earlier.add(LibraryJson.fromTree(in.node(at), file + ": " + at));
        }
        Map<Preset, Note> traces = new LinkedHashMap<>();
        for (String at : in.items("/evidence/presets")) {
            Preset sound = in.preset(at + "/sound");
            Preset was = sound;
            if (in.has(at + "/was")) {
                Library group = earlier.get(in.index(at + "/was/0", earlier.size()));
                was = group.get(in.index(at + "/was/1", group.size()));
            }
            traces.put(sound, new Note(was, Lookalikes.read(in, at), in.flag(at + "/missing", false)));
        }
        return new SourceEvidence(null, LibrarySketch.read(in, "/evidence"), traces);
    }
}
