package presetatlas.synth.dx7;

import presetatlas.synth.dx7.Dx7Indices.Global;
import presetatlas.synth.dx7.Dx7Indices.Op;

/** The settings that one note plays, as the DX7's whole numbers. Operators and envelope stages count from 0. */
final class Patch {
    private final Dx7Indices layout;
    private final int[] settings = new int[Dx7Indices.SIZE];

    Patch(Dx7Indices layout) {
        this.layout = layout;
    }

    /** Takes values in schema order, and tells whether any setting changed. */
    boolean read(double[] values) {
        int differences = 0;
        for (int slot = 0; slot < settings.length; slot++) {
            int setting = layout.read(values, slot);
            differences |= setting ^ settings[slot];
            settings[slot] = setting;
        }
        return differences != 0;
    }

    int get(int op, Op setting) {
        return settings[Dx7Indices.slot(op, setting)];
    }

    int get(Global setting) {
        return settings[Dx7Indices.slot(setting)];
    }

    int rate(int op, int stage) {
        return settings[Dx7Indices.slot(op, Op.RATE1) + stage];
    }

    int level(int op, int stage) {
        return settings[Dx7Indices.slot(op, Op.LEVEL1) + stage];
    }

    int pitchRate(int stage) {
        return settings[Dx7Indices.slot(Global.PITCH_RATE1) + stage];
    }

    int pitchLevel(int stage) {
        return settings[Dx7Indices.slot(Global.PITCH_LEVEL1) + stage];
    }

    Algorithm algorithm() {
        return Algorithm.numbered(get(Global.ALGORITHM));
    }

    /** The key that sounds, and that keyboard scaling sees, when {@code key} is played. */
    int transposed(int key) {
        return key + get(Global.TRANSPOSE);
    }
}
