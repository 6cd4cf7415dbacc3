package presetatlas.link.profile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;

/** Finds the parameters whose messages differ from the last. A change too small to alter them sends nothing. */
final class ChangeFilter {
    private record LastSent(double value, List<Object> content) {}

    private final Schema schema;
    private final Map<Integer, DoubleFunction<List<Message>>> routes = new LinkedHashMap<>();
    private final Map<Integer, LastSent> said = new HashMap<>();

    ChangeFilter(Schema schema) {
        this.schema = schema;
    }

    void route(int index, DoubleFunction<List<Message>> messages) {
        routes.put(index, messages);
    }

    void forget() {
        said.clear();
    }

    List<Message> to(Preset preset) {
        return to(preset, index -> false);
    }

    /** Leaves out the {@code withheld} parameters, which stay due. */
    List<Message> to(Preset preset, IntPredicate withheld) {
        List<Message> due = new ArrayList<>();
        routes.forEach((index, route) -> {
            LastSent last = said.get(index);
            double value = preset.value(index);
            if (!withheld.test(index) && (last == null || last.value() != value)) {
                List<Message> messages = route.apply(value);
                List<Object> content =
                        messages.stream().map(ChangeFilter::content).toList();
                if (last == null || !last.content().equals(content)) {
                    due.addAll(messages);
                }
                said.put(index, new LastSent(value, content));
            }
        });
        return due;
    }

    private static Object content(Message message) {
        return message.midiBytes() > 0
                ? message.toString()
                : List.of(message.osc().getAddress(), message.osc().getArguments());
    }

    List<String> unsent() {
        return IntStream.range(0, schema.size())
                .filter(index -> !routes.containsKey(index))
                .mapToObj(index -> schema.parameter(index).id())
                .toList();
    }
}
