package presetatlas.workbench.storage;

import java.util.List;
import java.util.Map;
import java.util.Set;
import presetatlas.preset.Library;
import presetatlas.preset.Preset;

/**
 * What a workspace file says of its presets, which are all as they were stored.
 *
 * @param removed each with how many of its exact copies stay
 * @param own the saved sounds and markers
 * @param edits for each marker that is an edit, its origin
 * @param chosen the sounds that the user picked, played or built on
 */
record StoredWork(
        Library sounds,
        List<Preset> saved,
        Map<Preset, Preset> relabelled,
        Map<Preset, Integer> removed,
        List<Preset> favourites,
        Set<Preset> own,
        Map<Preset, Preset> edits,
        Set<Preset> chosen,
        SourceEvidence evidence) {}
