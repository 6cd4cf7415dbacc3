package presetatlas.workbench.playback;

import static presetatlas.math.Bounds.clamp;

import java.util.function.DoubleConsumer;
import presetatlas.link.midi.MidiData;
import presetatlas.preset.Parameter;

/** A parameter or macro as a controller meets it: its values lie along positions from 0 to 127. */
interface ControlTravel {
    /** A macro's zero. */
    int CENTRE = 64;

    /** The value that it has now. */
    double value();

    double valueAt(double position);

    double positionOf(double value);

    void set(double value);

    /** The value so many steps of an encoder further. A step is one position, or as many as it takes to be another value. */
    default double stepped(double from, int steps) {
        double value = from;
        for (int step = 0; step < Math.abs(steps); step++) {
            double start = value;
            double position = positionOf(start);
            do {
                position = clamp(position + Integer.signum(steps), 0, MidiData.MAX);
                value = valueAt(position);
            } while (value == start && position > 0 && position < MidiData.MAX);
        }
        return value;
    }

    /** A parameter, along its taper. */
    record ParameterTravel(Parameter parameter, double value, DoubleConsumer setter) implements ControlTravel {
        @Override
        public double valueAt(double position) {
            return parameter.atTravel(position / MidiData.MAX);
        }

        @Override
        public double positionOf(double other) {
            return parameter.travel(other) * MidiData.MAX;
        }

        @Override
        public void set(double next) {
            setter.accept(next);
        }
    }

    /** A macro that goes up to {@code reach} either way. Its positions are whole, so that an encoder finds zero again. */
    record MacroTravel(double reach, double value, DoubleConsumer setter) implements ControlTravel {
        @Override
        public double valueAt(double position) {
            return reach * (position - CENTRE) / (position > CENTRE ? MidiData.MAX - CENTRE : CENTRE);
        }

        @Override
        public double positionOf(double other) {
            return Math.rint(CENTRE + clamp(other / reach, -1, 1) * (other > 0 ? MidiData.MAX - CENTRE : CENTRE));
        }

        @Override
        public void set(double next) {
            setter.accept(next);
        }
    }
}
