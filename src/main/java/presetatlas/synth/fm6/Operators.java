package presetatlas.synth.fm6;

import static presetatlas.synth.fm6.UnitRows.UNITS;
import static presetatlas.synth.fm6.UnitRows.WIDTH;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import presetatlas.synth.Voice;
import presetatlas.synth.parts.Sine;

/** The sums of one voice in scalar code. All six operators read the previous frame's values. */
final class Operators {
    /** How far through a block each frame ends. */
    static final float[] SHARES = new float[Voice.BLOCK];

    static {
        for (int t = 0; t < Voice.BLOCK; t++) {
            SHARES[t] = (t + 1f) / Voice.BLOCK;
        }
    }

    private final ScalarUnit[] units = new ScalarUnit[UNITS];
    private final float[] sums = new float[Voice.BLOCK * WIDTH];

    Operators() {
        Arrays.setAll(units, ScalarUnit::new);
    }

    /** Moves each phase on past the last block, and works out the ramps of the next. */
    static void prepare(float[] state, float[] controls) {
        for (int i = 0; i < Fm6.OPERATORS; i++) {
            int phase = UnitRows.PHASE * WIDTH + i;
            int phaseRise = UnitRows.PHASE_RISE * WIDTH + i;
            state[phase] = Sine.wrapped(state[phase] + Sine.wrapped(state[phaseRise]));
            state[phaseRise] =
                    Sine.wrapped(controls[BlockValues.FREQUENCY] * state[UnitRows.RATIO * WIDTH + i]) * Voice.BLOCK;
            float before = state[UnitRows.AIM * WIDTH + i];
            float aim = amplitude(state, controls, i);
            float scale = state[UnitRows.SCALE * WIDTH + i];
            state[UnitRows.AIM * WIDTH + i] = aim;
            state[UnitRows.AMPLITUDE * WIDTH + i] = before * scale;
            state[UnitRows.AMPLITUDE_RISE * WIDTH + i] = (aim - before) * scale;
        }
    }

    static float amplitude(float[] state, float[] controls, int i) {
        float amount = state[UnitRows.ENV_AMOUNT * WIDTH + i];
        return (controls[BlockValues.LFO_A] * state[UnitRows.DEPTH_A * WIDTH + i] + 1)
                * (controls[BlockValues.LFO_B] * state[UnitRows.DEPTH_B * WIDTH + i] + 1)
                * (controls[BlockValues.ENVELOPE] * amount + (1 - amount));
    }

    /** Works out the steps that take the six rows of routes at {@code first} to their targets within a block. */
    static void planRoutes(float[] state, int first) {
        for (int at = first; at < first + Fm6.OPERATORS * WIDTH; at++) {
            state[UnitRows.STEPS * WIDTH + at] =
                    (state[UnitRows.TARGETS * WIDTH + at] - state[at]) * (1f / Voice.BLOCK);
        }
    }

    /** Computes a block that has been prepared, in the lanes of {@code kernel} if there is one. */
    void render(@Nullable Kernel kernel, float[] state, float[] controls, boolean moving, float[] left, float[] right) {
        if (moving) {
            planRoutes(state, 0);
        }
        if (kernel == null) {
            KernelLoader.countBlock();
            run(state, controls, moving, left, right);
            return;
        }
        kernel.run(state, controls, 1, moving, sums);
        for (int t = 0; t < Voice.BLOCK; t++) {
            left[t] = sums[t * WIDTH + UnitRows.LEFT];
            right[t] = sums[t * WIDTH + UnitRows.RIGHT];
        }
    }

    private void run(float[] state, float[] controls, boolean moving, float[] left, float[] right) {
        for (ScalarUnit unit : units) {
            unit.load(state);
        }
        int last = UnitRows.LAST * WIDTH;
        float y1 = state[last];
        float y2 = state[last + 1];
        float y3 = state[last + 2];
        float y4 = state[last + 3];
        float y5 = state[last + 4];
        float y6 = state[last + 5];
        for (int t = 0; t < Voice.BLOCK; t++) {
            for (int i = 0; moving && i < UNITS; i++) {
                units[i].stepRoutes(state);
            }
            float share = SHARES[t];
            float gain = controls[BlockValues.GAIN] + controls[BlockValues.GAIN_RISE] * share;
            left[t] = units[UnitRows.LEFT].sum(0, y1, y2, y3, y4, y5, y6) * gain;
            right[t] = units[UnitRows.RIGHT].sum(0, y1, y2, y3, y4, y5, y6) * gain;
            float next1 = units[0].next(share, y1, y2, y3, y4, y5, y6);
            float next2 = units[1].next(share, y1, y2, y3, y4, y5, y6);
            float next3 = units[2].next(share, y1, y2, y3, y4, y5, y6);
            float next4 = units[3].next(share, y1, y2, y3, y4, y5, y6);
            float next5 = units[4].next(share, y1, y2, y3, y4, y5, y6);
            y6 = units[5].next(share, y1, y2, y3, y4, y5, y6);
            y1 = next1;
            y2 = next2;
            y3 = next3;
            y4 = next4;
            y5 = next5;
        }
        state[last] = y1;
        state[last + 1] = y2;
        state[last + 2] = y3;
        state[last + 3] = y4;
        state[last + 4] = y5;
        state[last + 5] = y6;
    }
}
