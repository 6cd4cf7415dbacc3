package presetatlas.workbench;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import presetatlas.format.json.LibraryJson;
import presetatlas.preset.Library;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;

/** Numbers the presets to which a workspace file refers, so that each is written once, whole. */
@API(status = INTERNAL)
public final class PresetPool {
    private final Map<Preset, Integer> numbers = new HashMap<>();
    private final List<Preset> presets = new ArrayList<>();

    public int number(Preset preset) {
        Integer known = numbers.get(preset);
        return known == null ? reserve(preset) : known;
    }

    /** Gives a preset the next number, even if it has one already. */
    int reserve(Preset preset) {
        numbers.putIfAbsent(preset, presets.size());
        presets.add(preset);
        return presets.size() - 1;
    }

    public void addAll(ArrayNode list, Collection<Preset> all) {
        all.forEach(preset -> list.add(number(preset)));
    }

    /** The presets so far, by number. */
    public List<Preset> presets() {
        return List.copyOf(presets);
    }

    public JsonNode toTree(Schema schema) {
        return LibraryJson.toTree(Library.of(schema, presets));
    }
}
