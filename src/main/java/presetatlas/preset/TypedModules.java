package presetatlas.preset;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;

/**
 * Modules of one kind, such as a synth's effect slots, in which the type decides what the other parameters mean: one
 * is a delay's time under one type, and a reverb's size under another.
 *
 * @param prefixes one for each module; an id below stands for the schema's parameter of that id after each prefix
 * @param selector the id of the categorical parameter that chooses the type
 * @param types by the selector's choice, what each dependent parameter is under it. One that only other types list is
 *     unused under this one, and held at 0
 */
@API(status = STABLE, since = "0.3.0")
public record TypedModules(List<String> prefixes, String selector, Map<String, List<Parameter>> types) {
    public TypedModules {
        prefixes = List.copyOf(prefixes);
        Map<String, List<Parameter>> copy = new LinkedHashMap<>();
        types.forEach((type, parameters) -> copy.put(type, List.copyOf(parameters)));
        types = Collections.unmodifiableMap(copy);
    }
}
