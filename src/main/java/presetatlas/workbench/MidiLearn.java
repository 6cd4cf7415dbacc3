package presetatlas.workbench;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import presetatlas.workbench.playback.MidiBindings;

/** @deprecated It forwards to {@link MidiBindings}, and is kept for programs written against 0.2.0. */
@Deprecated(since = "0.3.0")
public final class MidiLearn {

    final MidiBindings real;

    private MidiLearn(MidiBindings real) {
        this.real = real;
    }

    static MidiLearn around(MidiBindings real) {
        return Forwards.to(real, MidiLearn.class, MidiLearn::new);
    }

    public void learn(Target target) {
        real.learn(target.real);
    }

    public Optional<Target> learning() {
        return real.learning().map(Target::around);
    }

    public void cancel() {
        real.cancel();
    }

    public void forget(Target target) {
        real.forget(target.real);
    }

    public void forgetAll() {
        real.forgetAll();
    }

    public OptionalInt controllerOf(Target target) {
        return real.controllerOf(target.real);
    }

    public SortedMap<Integer, Target> bindings() {
        SortedMap<Integer, Target> all = new TreeMap<>();
        real.bindings().forEach((controller, target) -> all.put(controller, Target.around(target)));
        return all;
    }

    /** Stands for {@link MidiBindings.Target}. */
    public static final class Target {

        final MidiBindings.Target real;

        private Target(MidiBindings.Target real) {
            this.real = real;
        }

        static Target around(MidiBindings.Target real) {
            return Forwards.to(real, Target.class, Target::new);
        }

        public static Target parameter(String id) {
            return around(MidiBindings.Target.parameter(id));
        }

        public static Target macro(int index) {
            return around(MidiBindings.Target.macro(index));
        }

        @Override
        public String toString() {
            return real.toString();
        }
    }
}
