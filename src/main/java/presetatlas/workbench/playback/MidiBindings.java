package presetatlas.workbench.playback;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.HashMap;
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
import presetatlas.preset.Preset;
import presetatlas.space.Macros;
import presetatlas.timbre.Quality;
import presetatlas.workbench.Editing;
import presetatlas.workbench.Workbench;
import presetatlas.workbench.Workspace;
import presetatlas.workbench.playback.ControlTravel.MacroTravel;
import presetatlas.workbench.playback.ControlTravel.ParameterTravel;

/**
 * Binds MIDI controllers to parameters and macros, one to one. Bindings are kept in the settings, and watchers of the
 * workbench see every change. One for a parameter that the open library lacks does nothing, and is kept.
 *
 * <p>How each controller is read has a setting of its own, so that the bindings stay as 0.2.0 wrote them.
 */
@API(status = INTERNAL)
public final class MidiBindings {
    private static final String KEY = "midi.bindings";
    private static final Pattern BINDING =
            Pattern.compile("(\\d{1,3})=(parameter:.+|macro:\\d{1,3}|quality:[a-z]+)", Pattern.DOTALL);
    private static final String MODES = "midi.modes";
    private static final int BANK_FINE = 32;

    /** A controller that rests this long has ended its step to undo. */
    private static final int REST_MILLIS = 600;

    private final Workbench bench;
    private final Runnable hear;
    private final Map<Integer, LearntControl> controls = new HashMap<>();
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
        List<String> modes = bench.settings().list(MODES);
        for (int controller : bindings.keySet()) {
            for (ControllerMode mode : ControllerMode.values()) {
                if (modes.contains(controller + "=" + mode.id())) {
                    control(controller).choose(mode);
                }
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
                .say("Move a knob or fader on the MIDI input chosen in the Play menu to control " + target
                        + ". Turn an endless one both ways.");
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

    /** How a bound controller's values are read. */
    public ControllerMode modeOf(int controller) {
        return control(controller).mode();
    }

    /** Overrules what was recognised when the controller was learnt. */
    public void setMode(int controller, ControllerMode mode) {
        control(controller).choose(mode);
        store();
    }

    private LearntControl control(int controller) {
        return controls.computeIfAbsent(controller, number -> new LearntControl());
    }

    /** Another input's knobs stand elsewhere, and so may those of one that was away. */
    void inputChanged() {
        controls.values().forEach(LearntControl::lose);
    }

    private void store() {
        controls.keySet().retainAll(bindings.keySet());
        List<String> modes = bindings.keySet().stream()
                .filter(controller -> modeOf(controller) != ControllerMode.TAKEOVER)
                .map(controller -> controller + "=" + modeOf(controller).id())
                .toList();
        bench.settings().put(MODES, modes);
        List<String> texts = bindings.entrySet().stream()
                .map(binding -> binding.getKey() + "=" + binding.getValue().text)
                .toList();
        bench.settings().put(KEY, texts);
        bench.changed();
    }

    /** Takes what a controller has sent since the last call: at least one value, in order. */
    void moved(int controller, List<Integer> values) {
        Target waiting = learning;
        Target bound = bindings.get(controller);
        if (waiting != null) {
            learning = null;
            bindings.values().removeIf(waiting::equals);
            bindings.put(controller, waiting);
            controls.put(controller, LearntControl.learning(values.get(0)));
            store();
            bench.notices().say("MIDI controller " + controller + " now moves " + waiting + ".");
            if (values.size() > 1) {
                moved(controller, values.subList(1, values.size()));
            }
        } else if (bound != null) {
            travel(bound)
                    .ifPresentOrElse(travel -> follow(controller, values, bound, travel), control(controller)::lose);
        }
    }

    private void follow(int controller, List<Integer> values, Target target, ControlTravel travel) {
        LearntControl control = control(controller);
        ControllerMode mode = control.mode();
        int way = control.wayToTurn();
        control.follow(values, travel).ifPresent(value -> {
            travel.set(value);
            hear.run();
            int move = ++moves;
            bench.loop().after(REST_MILLIS, () -> {
                if (move == moves) {
                    bench.endGesture();
                }
            });
        });
        String name = "MIDI controller " + controller;
        if (control.mode() != mode) {
            store();
            bench.notices()
                    .say(name + " moves " + target + ". " + control.mode().label() + ".");
        } else if (control.wayToTurn() != way) {
            bench.notices()
                    .say(
                            control.wayToTurn() == 0
                                    ? name + " has taken over " + target + "."
                                    : "Turn " + name + (control.wayToTurn() > 0 ? " up" : " down") + " to take over "
                                            + target + ".");
        }
    }

    /** Empty if the open library has no such target. */
    private Optional<ControlTravel> travel(Target target) {
        Workspace now = bench.workspace();
        Editing editing = bench.editing();
        if (target.isMacro()) {
            int macro = Integer.parseInt(target.id());
            return macro >= bench.macros().components().size()
                    ? Optional.empty()
                    : Optional.of(new MacroTravel(
                            Macros.TRAVEL, now.macroSetting().get(macro), value -> editing.slideMacro(macro, value)));
        }
        for (Quality quality : Quality.values()) {
            if (target.equals(Target.quality(quality)) && bench.capabilities().canRender()) {
                return Optional.of(new MacroTravel(
                        1, now.qualitySetting().get(quality), value -> editing.slideQuality(quality, value)));
            }
        }
        String id = target.id();
        Preset current = now.current();
        if (!target.equals(Target.parameter(id)) || !current.schema().has(id)) {
            return Optional.empty();
        }
        return Optional.of(new ParameterTravel(
                current.parameter(current.schema().indexOf(id)),
                current.value(id),
                value -> editing.set("MIDI control", current.with(id, value))));
    }
}
