package presetatlas.workbench;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import presetatlas.format.FormatException;
import presetatlas.preset.Library;
import presetatlas.preset.Preset;

/** The checked values of a workspace file. Each is asked for by its JSON pointer, which a fault then names. */
@API(status = INTERNAL)
public final class WorkspaceFields {
    private final Path file;
    private final JsonNode root;
    private final Library sounds;
    private final UnaryOperator<Preset> change;

    /** @param sounds the presets to which the file refers by number */
    public WorkspaceFields(Path file, JsonNode root, Library sounds) {
        this(file, root, sounds, preset -> preset);
    }

    private WorkspaceFields(Path file, JsonNode root, Library sounds, UnaryOperator<Preset> change) {
        this.file = file;
        this.root = root;
        this.sounds = sounds;
        this.change = change;
    }

    /** The same fields, with each preset as {@code other} turns it. */
    public WorkspaceFields through(UnaryOperator<Preset> other) {
        return new WorkspaceFields(file, root, sounds, other);
    }

    /** Every numbered preset, in order. */
    List<Preset> sounds() {
        return sounds.presets().stream().map(change).toList();
    }

    public JsonNode node(String at) {
        return root.at(at);
    }

    public boolean has(String at) {
        return !root.at(at).isMissingNode();
    }

    public String text(String at) throws FormatException {
        if (!root.at(at).isTextual()) {
            throw fault(at, "expected text");
        }
        return root.at(at).asText();
    }

    public double number(String at, double least, double most) throws FormatException {
        double number = number(at);
        if (number < least || number > most) {
            throw fault(at, "expected a number from " + least + " to " + most);
        }
        return number;
    }

    public double number(String at) throws FormatException {
        if (!root.at(at).isNumber() || !Double.isFinite(root.at(at).doubleValue())) {
            throw fault(at, "expected a number");
        }
        return root.at(at).doubleValue();
    }

    public boolean flag(String at, boolean absent) throws FormatException {
        if (has(at) && !root.at(at).isBoolean()) {
            throw fault(at, "expected true or false");
        }
        return root.at(at).asBoolean(absent);
    }

    public <E extends Enum<E>> E option(String at, E absent) throws FormatException {
        String name = root.at(at).asText(absent.name());
        return Stream.of(absent.getDeclaringClass().getEnumConstants())
                .filter(option -> option.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> fault(at, "'" + name + "' is not known"));
    }

    public List<Preset> presets(String list) throws FormatException {
        List<Preset> presets = new ArrayList<>();
        for (String at : items(list)) {
            presets.add(preset(at));
        }
        return List.copyOf(presets);
    }

    public Preset preset(String at) throws FormatException {
        return change.apply(sounds.get(index(at, sounds.size())));
    }

    public int index(String at, int count) throws FormatException {
        JsonNode node = root.at(at);
        if (!node.isInt() || node.intValue() < 0 || node.intValue() >= count) {
            throw fault(at, "expected a whole number from 0 to " + (count - 1));
        }
        return node.intValue();
    }

    /** The pointers to a list's items. A list that is left out is empty. */
    public List<String> items(String at) throws FormatException {
        JsonNode list = root.at(at);
        if (!list.isArray() && !list.isMissingNode()) {
            throw fault(at, "expected a list");
        }
        return IntStream.range(0, list.size()).mapToObj(i -> at + "/" + i).toList();
    }

    public FormatException fault(String at, String cause) {
        return new FormatException(file.toString(), at, cause);
    }
}
