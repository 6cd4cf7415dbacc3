package presetatlas.format.surge;

import static presetatlas.format.surge.SurgeSettings.DEACTIVATED;
import static presetatlas.format.surge.SurgeSettings.EXTENDED;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import presetatlas.preset.Kind;
import presetatlas.preset.Parameter;

/**
 * How one of the schema's parameters is stored. Its value is the one that is heard: an extended range is multiplied
 * out, and a deactivated control has the value at which it does nothing. So values can be averaged whatever those two
 * flags were, and writing sets the flags that the value needs.
 */
final class SurgeControl {
    /** The parameter's place in the schema. */
    final int index;

    /** Its id, which is its {@linkplain SurgeSettings address}. */
    final String id;

    /** What it is under its module's type. */
    final Parameter meaning;

    private final JsonNode notes;
    private final boolean flag;

    /** @param notes its entry in the schema file */
    SurgeControl(int index, String id, Parameter meaning, JsonNode notes) {
        this.index = index;
        this.id = id;
        this.meaning = meaning;
        this.notes = notes;
        flag = id.contains(".");
    }

    boolean isFlag() {
        return flag;
    }

    boolean isFloat() {
        return meaning.kind() == Kind.CONTINUOUS || notes.has("_float");
    }

    /** The value, which may be out of range, or NaN if the patch has none. */
    double read(SurgeSettings settings) {
        if (id.endsWith(DEACTIVATED)) {
            return isDeactivated(settings, id) ? 1 : 0;
        }
        if (!flag && !settings.has(id)) {
            return Double.NaN;
        }
        if (notes.has("_off") && isDeactivated(settings, id + DEACTIVATED)) {
            return notes.path("_off").asDouble();
        }
        double stored = isFloat() ? settings.real(id) : settings.whole(id);
        if (notes.has("_codes")) {
            int position = codes().indexOf((int) stored);
            return position < 0 ? Double.NaN : position;
        }
        if (!flag && !isFloat() && meaning.choices().equals(List.of("Off", "On"))) {
            // A switch is the lowest byte; old versions left the others as they found them.
            return ((int) stored & 0xFF) == 0 ? 0 : 1;
        }
        return isExtended(settings) ? stored * scale() + offset() : stored;
    }

    /** Without the flag, the controls of oscillators and effects are off, and the others on. */
    private static boolean isDeactivated(SurgeSettings settings, String address) {
        return settings.has(address) ? settings.isSet(address) : address.startsWith("fx") || address.contains("_param");
    }

    /** An extended range stays so. */
    void write(SurgeSettings settings, double value) {
        store(settings, value);
        if (canExtend(settings) && (value < plain(0) || value > plain(1))) {
            extend(settings);
        }
        if (notes.has("_off") && isDeactivated(settings, id + DEACTIVATED)) {
            settings.setWhole(id + DEACTIVATED, 0);
        }
    }

    private void store(SurgeSettings settings, double value) {
        double stored = isExtended(settings) ? (value - offset()) / scale() : value;
        if (isFloat()) {
            settings.setReal(id, stored);
        } else {
            settings.setWhole(id, notes.has("_codes") ? codes().get((int) value) : (int) Math.round(stored));
        }
    }

    /** Extends the range if a routing of this amount would be deeper than Surge's controls go without that. */
    void makeRoomFor(SurgeSettings settings, double amount) {
        if (canExtend(settings) && scale() > 1 && Math.abs(amount) * fullDepth(settings) > plain(1) - plain(0)) {
            extend(settings);
        }
    }

    /** The value and the routings keep their effect. */
    private void extend(SurgeSettings settings) {
        double value = settings.real(id);
        settings.setWhole(id + EXTENDED, 1);
        store(settings, Double.isFinite(value) ? value : meaning.defaultValue());
        settings.element(id).orElseThrow().children().stream()
                .filter(routing -> Double.isFinite(routing.number("depth")))
                .forEach(routing -> routing.set("depth", routing.number("depth") / scale()));
    }

    private boolean canExtend(SurgeSettings settings) {
        return notes.has("_extended") && !isExtended(settings);
    }

    /** An end of the range that is not extended. */
    private double plain(int end) {
        return notes.path("_plain").path(end).asDouble();
    }

    /** The stored depth of a routing that sweeps the whole range. */
    double fullDepth(SurgeSettings settings) {
        return (meaning.max() - meaning.min()) / (isExtended(settings) ? scale() : 1);
    }

    /** Whether the patch's flags decide where a value lies along the plug-in's control. */
    boolean followsFlags() {
        return notes.has("_extended") || notes.has("_off") || isPhase();
    }

    /** An LFO's phase reaches below 0 only with its range extended, as a step sequencer's shuffle. */
    private boolean isPhase() {
        return id.endsWith("_phase");
    }

    /** Where a value lies along the plug-in's control, from 0 to 1, or NaN if the patch's flags keep it from there. */
    double share(SurgeSettings settings, double value) {
        if ((notes.has("_off") && isDeactivated(settings, id + DEACTIVATED))
                || (isPhase() && settings.isSet(id + EXTENDED))) {
            return Double.NaN;
        }
        double low = isPhase() ? 0 : canExtend(settings) ? plain(0) : meaning.min();
        double high = canExtend(settings) ? plain(1) : meaning.max();
        return value < low || value > high ? Double.NaN : (value - low) / (high - low);
    }

    /** Whether two values are the same once stored. */
    static boolean same(double a, double b) {
        return Math.abs(a - b) <= 3e-7 * Math.max(1, Math.abs(a));
    }

    private boolean isExtended(SurgeSettings settings) {
        return notes.has("_extended") && settings.isSet(id + EXTENDED);
    }

    private double scale() {
        return notes.path("_extended").path(0).asDouble();
    }

    private double offset() {
        return notes.path("_extended").path(1).asDouble();
    }

    private List<Integer> codes() {
        return notes.path("_codes").valueStream().map(JsonNode::asInt).toList();
    }
}
