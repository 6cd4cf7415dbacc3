package presetatlas.format.surge;

import static presetatlas.format.surge.SurgeSettings.SYNCED;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import presetatlas.format.FormatException;
import presetatlas.format.internal.Kept;
import presetatlas.format.internal.Notes;
import presetatlas.preset.Preset;

/**
 * Puts a preset's values into a patch, and changes nothing else. The result is read again as Surge reads it. The patch
 * keeps its revision if that gives the values, and otherwise is first brought up to a later one.
 */
final class SurgeEdit {
    /** The values, those whose meaning a new type changed, the routings, and a last look. */
    private static final int MAX_ROUNDS = 4;

    /** A triplet and a dotted note, in octaves above a plain one. */
    private static final double TRIPLET = Math.log(4 / 3.0) / Math.log(2);

    private static final double DOTTED = 1 - TRIPLET;

    private final SurgeXml original;
    private final String place;
    private final double[] values;
    private final Map<String, SurgeControl> controls;
    private final List<SurgeRouting> routings = new ArrayList<>();

    SurgeEdit(SurgeXml original, Preset preset, Notes notes) {
        this.original = original;
        place = Kept.place(preset);
        values = preset.toArray();
        controls = SurgeSchema.inUse(values);
        SurgePatch before = new SurgePatch(original);
        controls.values().stream().filter(SurgeControl::isFloat).forEach(control -> snap(control, before));
        List<SurgeRouting> wanted = SurgeRouting.of(values);
        List<SurgeRouting> slotted = List.copyOf(wanted);
        before.overflow().stream()
                .filter(routing -> slotted.stream().noneMatch(routing::hasEndsOf))
                .forEach(wanted::add);
        for (SurgeRouting routing : wanted) {
            if (routing.isPossible(controls) || isLeftAlone(routing, before)) {
                routings.add(routing);
            } else if (controls.containsKey(routing.destination())) {
                notes.add(
                        "routings were left out",
                        () -> place + ": Surge cannot route " + routing + ", so that was left out");
            }
        }
    }

    /** Files hold routings that do nothing, such as those of a disabled effect. */
    private boolean isLeftAlone(SurgeRouting routing, SurgePatch before) {
        return before.routings.values().stream().anyMatch(routing::hasEndsOf)
                && Objects.equals(controls.get(routing.destination()), before.controls.get(routing.destination()));
    }

    /** A time or rate that follows the tempo is stored as it would be at 120 BPM, and must be a note's length. */
    private void snap(SurgeControl control, SurgePatch before) {
        SurgeControl sync = controls.get(control.id + SYNCED);
        boolean wasSynced = before.settings.isSet(control.id + SYNCED);
        boolean synced = sync == null ? wasSynced && SurgeSchema.PLAIN.contains(control) : values[sync.index] == 1;
        double value = values[control.index];
        if (synced
                && control.meaning.unit().startsWith("log2")
                && (!wasSynced || value != before.values[control.index])) {
            values[control.index] = DoubleStream.of(0, TRIPLET, DOTTED, 1)
                    .mapToObj(step -> Math.floor(value) + step)
                    .filter(length -> length >= control.meaning.min() && length <= control.meaning.max())
                    .min(Comparator.comparingDouble(length -> Math.abs(length - value)))
                    .orElse(value);
        }
    }

    /** @param whole whether to state even the values that Surge would assume */
    SurgeXml applied(boolean whole) throws FormatException {
        int own = original.whole("revision");
        for (int revision : IntStream.of(own, SurgeRevisions.RELEASED, SurgeRevisions.LATEST)
                .filter(revision -> revision >= own)
                .distinct()
                .toArray()) {
            SurgeSettings settings = SurgeRevisions.upgraded(original, revision == own ? 0 : revision);
            if (settles(settings, whole)) {
                return settings.patch();
            }
        }
        throw new FormatException(place, "its values cannot be put into the file that it came from");
    }

    private boolean settles(SurgeSettings settings, boolean whole) {
        boolean knewTypes = SurgeRevisions.knowsTypes(settings);
        for (int round = 0; round < MAX_ROUNDS; round++) {
            SurgePatch read = new SurgePatch(settings.patch());
            if (!writeValues(settings, read, whole && round == 0)) {
                if (!SurgeRouting.write(routings, read.settings, controls)) {
                    return !knewTypes || SurgeRevisions.knowsTypes(settings);
                }
                SurgeRouting.write(routings, settings, controls);
            }
        }
        return false;
    }

    /** @return whether any value was not as it should be */
    private boolean writeValues(SurgeSettings settings, SurgePatch read, boolean all) {
        List<SurgeControl> stale = new ArrayList<>();
        boolean retyped = false;
        for (SurgeModule module : SurgeSchema.MODULES) {
            double type = values[module.selector.index];
            boolean other = all || differs(module.selector, read);
            if (other) {
                module.write(settings, type);
                retyped = true;
            }
            module.controls(type).stream()
                    .filter(control -> other || differs(control, read))
                    .forEach(stale::add);
        }
        SurgeSchema.PLAIN.stream()
                .filter(control -> all || differs(control, read))
                .forEach(stale::add);
        for (SurgeControl control : stale) {
            String name = control.id.replaceFirst("\\..*", "");
            SurgeControl owner = controls.get(name);
            if (control.isFlag() && owner != null && settings.element(name).isEmpty()) {
                owner.write(settings, values[owner.index]);
            }
            control.write(settings, values[control.index]);
            SurgeRevisions.restate(settings, control.id);
        }
        return retyped || !stale.isEmpty();
    }

    private boolean differs(SurgeControl control, SurgePatch read) {
        return !SurgeControl.same(values[control.index], read.values[control.index]);
    }
}
