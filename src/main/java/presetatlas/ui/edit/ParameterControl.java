package presetatlas.ui.edit;

import static presetatlas.math.Bounds.clamp;

import java.util.List;
import java.util.OptionalInt;
import presetatlas.preset.Kind;
import presetatlas.preset.Parameter;
import presetatlas.preset.Preset;
import presetatlas.ui.kit.Context;
import presetatlas.ui.kit.Readout;
import presetatlas.workbench.playback.MidiBindings.Target;

/** One parameter of the current sound, as a knob or a cell of a grid reads and moves it. */
record ParameterControl(Context context, Parameter parameter) {
    private double in(Preset preset) {
        // A control may outlive its schema by an event or two.
        return preset.schema().has(parameter.id()) ? preset.value(parameter.id()) : parameter.defaultValue();
    }

    double value() {
        return in(new AbSwitch(context).shown());
    }

    double original() {
        return in(context.bench().editing().original());
    }

    boolean changed() {
        return value() != original();
    }

    double travel() {
        return parameter.travel(value());
    }

    /** The travel from which a fill starts: that of zero, where the range spans it. */
    double rest() {
        return parameter.min() < 0 && parameter.max() > 0 ? parameter.travel(0) : 0;
    }

    /** How many values there are, or infinity. */
    double steps() {
        if (parameter.kind() == Kind.CONTINUOUS) {
            return Double.POSITIVE_INFINITY;
        }
        return parameter.values().isEmpty()
                ? Math.floor(parameter.max()) - Math.ceil(parameter.min()) + 1
                : parameter.values().size();
    }

    String text() {
        return Readout.of(parameter, value());
    }

    Target target() {
        return Target.parameter(parameter.id());
    }

    /** Whether it is waiting for a MIDI controller to move. */
    boolean learning() {
        return context.playback()
                .midiLearn()
                .learning()
                .filter(target()::equals)
                .isPresent();
    }

    OptionalInt controller() {
        return context.playback().midiLearn().controllerOf(target());
    }

    String description() {
        return parameter.label() + ": " + text() + " (" + Readout.limits(parameter) + "). Default "
                + Readout.of(parameter, parameter.defaultValue())
                + (changed() ? ", originally " + Readout.of(parameter, original()) : "") + "."
                + (controller().isPresent() ? " MIDI CC " + controller().getAsInt() + "." : "");
    }

    /** Moves it as part of a gesture, which is one step to undo. */
    void move(double value) {
        Preset current = context.bench().workspace().current();
        if (current.schema().has(parameter.id()) && parameter.constrain(value) != in(current)) {
            context.bench().editing().set(parameter.label(), current.with(parameter.id(), value));
            context.playback().sustain();
        }
    }

    /** Sets it in a step of its own. */
    void set(double value) {
        begin();
        move(value);
        end();
    }

    /** Moves by a share of the travel, and by at least one step. A bipolar control stops at zero on its way past. */
    void nudge(double share) {
        context.playback().endPreview();
        double from = value();
        double to = parameter.atTravel(travel() + share);
        int direction = (int) Math.signum(share);
        List<Double> values = parameter.values();
        if (to == from && !values.isEmpty()) {
            to = values.get(clamp(parameter.position(from) + direction, 0, values.size() - 1));
        } else if (to == from && parameter.kind() == Kind.STEPPED) {
            to = from + direction;
        }
        boolean crosses = from * to < 0 || (from != 0 && Math.abs(to) < Math.abs(from) * 1e-9);
        move(crosses && values.isEmpty() ? 0 : to);
    }

    /** Starts a gesture, on the edit even if the original was being heard. */
    void begin() {
        context.playback().endPreview();
        end();
    }

    void end() {
        context.bench().endGesture();
    }
}
