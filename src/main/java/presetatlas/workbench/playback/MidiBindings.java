package presetatlas.workbench.playback;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import presetatlas.preset.Parameter;
import presetatlas.preset.Preset;
import presetatlas.space.Macros;
import presetatlas.timbre.Quality;
import presetatlas.workbench.Workbench;

/**
 * Binds MIDI controllers to parameters and macros, one to one. Bindings are kept in the settings, and watchers of the
 * workbench see every change. One for a parameter that the open library lacks does nothing, and is kept.
 */
@API(status = INTERNAL)
public final class MidiBindings {
    private static final String KEY = "midi.bindings";
    private static final Pattern BINDING =
            Pattern.compile("(\\d{1,3})=(parameter:.+|macro:\\d{1,3}|quality:[a-z]+)", Pattern.DOTALL);
    private static final int BANK_FINE = 32;
    private static final int CENTRE = 64;
    private static final double TOP = 127;

    /** A controller that rests this long has ended its step to undo. */
    private static final int REST_MILLIS = 600;

    private final Workbench bench;
    private final Runnable hear;
    private SortedMap<Integer, Target> bindings = new TreeMap<>();
    private @Nullable Target learning;
    private int moves;

    /** What a controller moves. */
    public static final class Target {
        private static final String PARAMETER = "parameter:";
        private static final String MACRO = "macro:";
        private static final String QUALITY = "quality:";

        private final String text;

        private Target(String text) {
            this.text = text;
        }

        public static Target parameter(String id) {
            return new Target(PARAMETER + id);
        }

        /** A macro of whichever set is in use, counted from 0. */
        public static Target macro(int index) {
            return new Target(MACRO + index);
        }

        public static Target quality(Quality quality) {
            return new Target(QUALITY + quality.id());
        }

        private boolean isMacro() {
            return text.startsWith(MACRO);
        }

        private String id() {
            return text.substring(text.indexOf(':') + 1);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Target that && text.equals(that.text);
        }

        @Override
        public int hashCode() {
            return text.hashCode();
        }

        @Override
        public String toString() {
            return isMacro() ? "macro " + (Integer.parseInt(id()) + 1) : id();
        }
    }

    MidiBindings(Workbench bench, Runnable hear) {
        this.bench = bench;
        this.hear = hear;
        for (String stored : bench.settings().list(KEY)) {
            Matcher binding = BINDING.matcher(stored);
            if (binding.matches()) {
                bindings.put(Integer.parseInt(binding.group(1)), new Target(binding.group(2)));
            }
        }
    }

    /** Not the pedal, a mode message, or bank select, which keyboards send unasked with a change of program. */
    static boolean canLearn(int controller) {
        return controller != 0
                && controller != BANK_FINE
                && controller != MidiReceiver.SUSTAIN
                && controller < MidiReceiver.ALL_SOUND_OFF;
    }

    /** Binds the next controller that moves to {@code target}. */
    public void learn(Target target) {
        learning = target;
        bench.notices()
                .say("Move a knob or fader on the MIDI input chosen in the Play menu to control " + target + ".");
        bench.changed();
    }

    /** The target that is waiting for a controller. */
    public Optional<Target> learning() {
        return Optional.ofNullable(learning);
    }

    public void cancel() {
        learning = null;
        bench.changed();
    }

    /** Unbinds {@code target}, and stops it waiting for a controller. */
    public void forget(Target target) {
        if (target.equals(learning)) {
            learning = null;
        }
        bindings.values().removeIf(target::equals);
        store();
    }

    public void forgetAll() {
        learning = null;
        bindings = new TreeMap<>();
        store();
    }

    /** The number of the controller that moves {@code target}. */
    public OptionalInt controllerOf(Target target) {
        return bindings.entrySet().stream()
                .filter(binding -> binding.getValue().equals(target))
                .mapToInt(Map.Entry::getKey)
                .findFirst();
    }

    /** Every binding, by controller number. */
    public SortedMap<Integer, Target> bindings() {
        return new TreeMap<>(bindings);
    }

    private void store() {
        List<String> texts = bindings.entrySet().stream()
                .map(binding -> binding.getKey() + "=" + binding.getValue().text)
                .toList();
        bench.settings().put(KEY, texts);
        bench.changed();
    }

    void moved(int controller, int value) {
        Target waiting = learning;
        Target bound = bindings.get(controller);
        if (waiting != null) {
            learning = null;
            bindings.values().removeIf(waiting::equals);
            bindings.put(controller, waiting);
            store();
            bench.notices().say("MIDI controller " + controller + " now moves " + waiting + ".");
        } else if (bound != null && move(bound, value)) {
            hear.run();
            int move = ++moves;
            bench.loop().after(REST_MILLIS, () -> {
                if (move == moves) {
                    bench.endGesture();
                }
            });
        }
    }

    private boolean move(Target target, int value) {
        double amount = (value - CENTRE) / (value > CENTRE ? TOP - CENTRE : CENTRE);
        if (target.isMacro()) {
            return turn(Integer.parseInt(target.id()), amount);
        }
        for (Quality quality : Quality.values()) {
            if (target.equals(Target.quality(quality)) && bench.capabilities().canRender()) {
                bench.editing().slideQuality(quality, amount);
                return true;
            }
        }
        return target.equals(Target.parameter(target.id())) && set(target.id(), value);
    }

    private boolean turn(int macro, double amount) {
        if (macro >= bench.macros().components().size()) {
            return false;
        }
        bench.editing().slideMacro(macro, Macros.TRAVEL * amount);
        return true;
    }

    private boolean set(String id, int value) {
        Preset current = bench.workspace().current();
        if (!current.schema().has(id)) {
            return false;
        }
        Parameter parameter = current.parameter(current.schema().indexOf(id));
        bench.editing().set("MIDI control", current.with(id, parameter.atTravel(value / TOP)));
        return true;
    }
}
