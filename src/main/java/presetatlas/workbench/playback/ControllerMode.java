package presetatlas.workbench.playback;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Locale;
import org.apiguardian.api.API;

/** How the values of a learnt MIDI controller are read. */
@API(status = INTERNAL)
public enum ControllerMode {
    TAKEOVER("Knob or fader, taking over at the value"),
    JUMP("Knob, fader or button, jumping"),
    TWOS_COMPLEMENT("Encoder: 1 up, 127 down"),
    OFFSET("Encoder: 65 up, 63 down"),
    SIGN_BIT("Encoder: 1 up, 65 down"),
    SIGN_BIT_REVERSED("Encoder: 65 up, 1 down");

    private static final int HALF = 64;

    private final String label;

    ControllerMode(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** Its name in the settings. */
    String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    boolean isEndless() {
        return this != TAKEOVER && this != JUMP;
    }

    /** How many steps an encoder has turned, up being positive. Some send a 0 between steps. */
    int steps(int value) {
        return switch (this) {
            case TWOS_COMPLEMENT -> value < HALF ? value : value - 2 * HALF;
            case OFFSET -> value == 0 ? 0 : value - HALF;
            case SIGN_BIT -> value < HALF ? value : HALF - value;
            case SIGN_BIT_REVERSED -> -SIGN_BIT.steps(value);
            case TAKEOVER, JUMP -> 0;
        };
    }
}
