package presetatlas.format.surge;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A selector and the controls under each of its choices. An oscillator's or an effect's choice may stand for more than
 * Surge's type: for one engine of Twist, say, or for FM3 with a fixed frequency, since those too change what the
 * controls mean.
 */
final class SurgeModule {
    private static final String DISABLED = "fx_disable";

    final SurgeControl selector;

    private final List<List<SurgeControl>> controls;

    /** By choice, the numbers at the addresses that make it. Empty where the selector's own value is all. */
    private final List<Map<String, Integer>> codes = new ArrayList<>();

    /** The parameters that the types share, if there are codes. */
    private final List<String> shared = new ArrayList<>();

    /** An effect's bit in the mask of those that are switched off, or 0. */
    private final int bit;

    /** @param codeTexts each such as "10 param0=3": the type, and what else must hold */
    SurgeModule(String prefix, SurgeControl selector, List<List<SurgeControl>> controls, List<String> codeTexts) {
        this.selector = selector;
        this.controls = controls;
        for (String text : codeTexts) {
            String[] words = text.split("[ =]", -1);
            Map<String, Integer> code = new LinkedHashMap<>(Map.of(selector.id, Integer.valueOf(words[0])));
            for (int i = 1; i < words.length; i += 2) {
                code.put(prefix + words[i], Integer.valueOf(words[i + 1]));
            }
            codes.add(code);
        }
        if (!codes.isEmpty()) {
            controls.stream()
                    .flatMap(List::stream)
                    .filter(control -> !control.isFlag())
                    .map(control -> control.id)
                    .distinct()
                    .forEach(shared::add);
        }
        bit = prefix.startsWith("fx") ? 1 << (Integer.parseInt(prefix.replaceAll("\\D", "")) - 1) : 0;
    }

    /** Those in use under the selector's value. */
    List<SurgeControl> controls(double type) {
        return controls.get((int) type);
    }

    /** The selector's value, which is -1 for a type that is unknown and NaN for none. A disabled effect is off. */
    double read(SurgeSettings settings) {
        if (codes.isEmpty()) {
            return selector.read(settings);
        }
        if (!settings.has(selector.id) || (settings.whole(DISABLED) & bit) != 0) {
            return Double.NaN;
        }
        int type = settings.whole(selector.id);
        for (int choice = 0; choice < codes.size(); choice++) {
            Map<String, Integer> code = codes.get(choice);
            if (Integer.valueOf(type).equals(code.get(selector.id))
                    && code.entrySet().stream().allMatch(part -> settings.whole(part.getKey()) == part.getValue())) {
                return choice;
            }
        }
        return -1;
    }

    /** Leaves nothing of the earlier type's values and flags; the new type's controls must be written next. */
    void write(SurgeSettings settings, double type) {
        if (codes.isEmpty()) {
            selector.write(settings, type);
            return;
        }
        Map<String, Integer> code = codes.get((int) type);
        settings.clear(selector.id);
        shared.forEach(settings::clear);
        code.forEach(settings::setWhole);
        if (bit != 0) {
            settings.setWhole(DISABLED, settings.whole(DISABLED) & ~bit);
        }
    }
}
