package presetatlas.ui.play;

import static presetatlas.math.Bounds.clamp;

import java.awt.Component;
import java.awt.KeyEventDispatcher;
import java.awt.KeyboardFocusManager;
import java.awt.Window;
import java.awt.event.KeyEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.swing.JTable;
import javax.swing.MenuSelectionManager;
import javax.swing.text.JTextComponent;
import org.jspecify.annotations.Nullable;
import presetatlas.ui.kit.Context;
import presetatlas.workbench.Workbench;
import presetatlas.workbench.playback.PresetPlayer;

/** Plays notes on the letter keys wherever the focus is in the window, except in text and menus. */
final class ComputerKeyboard implements KeyEventDispatcher {
    /** A semitone each, from C. A letter's key code is its capital. */
    static final String LETTERS = "AWSEDFTGYHUJKOLP";

    static final int MIN_OCTAVE = 0;
    static final int MAX_OCTAVE = 7;

    private static final String SHIFTS = "ZXCV";
    private static final String OCTAVE = "keyboard.octave";
    private static final String VELOCITY = "keyboard.velocity";
    private static final List<Integer> VELOCITIES = List.of(20, 40, 60, 80, 100, 127);

    /** Some X servers repeat a held key as a release and a press of the same time. So a release waits this long. */
    private static final int RELEASE_MILLIS = 12;

    private static final int SAME_TIME_MILLIS = 2;
    private static final int NO_NOTE = -1;

    private final Workbench bench;
    private final PresetPlayer player;

    /** The note that each key code started, which outlasts a change of octave. */
    private final Map<Integer, Integer> down = new HashMap<>();

    private final Map<Integer, Long> releasedAt = new HashMap<>();
    private final WindowAdapter focus = new WindowAdapter() {
        @Override
        public void windowLostFocus(WindowEvent event) {
            releaseAll();
            player.releaseAll();
        }
    };
    private @Nullable Window window;
    private boolean tookLastPress;

    ComputerKeyboard(Context context) {
        bench = context.bench();
        player = context.playback();
    }

    void attach(Window owner) {
        window = owner;
        owner.addWindowFocusListener(focus);
        KeyboardFocusManager.getCurrentKeyboardFocusManager().addKeyEventDispatcher(this);
    }

    void detach() {
        KeyboardFocusManager.getCurrentKeyboardFocusManager().removeKeyEventDispatcher(this);
        if (window != null) {
            window.removeWindowFocusListener(focus);
        }
        releaseAll();
    }

    int octave() {
        return (int) clamp(bench.settings().number(OCTAVE, 4), MIN_OCTAVE, MAX_OCTAVE);
    }

    /** The MIDI key of the first letter. */
    int base() {
        return Pitches.OCTAVE * (octave() + 1);
    }

    void shiftOctave(int by) {
        bench.settings().put(OCTAVE, clamp(octave() + by, MIN_OCTAVE, MAX_OCTAVE));
    }

    int velocity() {
        return (int) clamp(bench.settings().number(VELOCITY, 100), 1, 127);
    }

    void shiftVelocity(int by) {
        int step = (int) VELOCITIES.stream().filter(level -> level < velocity()).count() + by;
        bench.settings().put(VELOCITY, VELOCITIES.get(clamp(step, 0, VELOCITIES.size() - 1)));
    }

    @Override
    public boolean dispatchKeyEvent(KeyEvent event) {
        return switch (event.getID()) {
            case KeyEvent.KEY_PRESSED -> {
                tookLastPress = press(event);
                yield tookLastPress;
            }
            case KeyEvent.KEY_RELEASED -> {
                releaseSoon(event.getKeyCode(), event.getWhen());
                yield false;
            }
            // Or a list would jump to the name that starts with the letter.
            default -> tookLastPress;
        };
    }

    private boolean press(KeyEvent event) {
        int code = event.getKeyCode();
        Long released = releasedAt.remove(code);
        if (released != null && event.getWhen() - released > SAME_TIME_MILLIS) {
            release(code);
        }
        if (event.isMetaDown()) {
            // While Command is down, macOS reports no release of a letter.
            releaseAll();
        }
        if (event.isControlDown() || event.isAltDown() || event.isAltGraphDown() || event.isMetaDown()) {
            return false;
        }
        if (down.containsKey(code)) {
            return true;
        }
        if (!(LETTERS + SHIFTS).contains(Character.toString(code)) || !isListening(event.getComponent())) {
            return false;
        }
        int semitone = LETTERS.indexOf(code);
        down.put(code, semitone < 0 ? NO_NOTE : base() + semitone);
        switch (code) {
            case KeyEvent.VK_Z -> shiftOctave(-1);
            case KeyEvent.VK_X -> shiftOctave(1);
            case KeyEvent.VK_C -> shiftVelocity(-1);
            case KeyEvent.VK_V -> shiftVelocity(1);
            default -> player.keyDown(base() + semitone, velocity());
        }
        return true;
    }

    private boolean isListening(Component target) {
        return window != null
                && window.isFocused()
                && !(target instanceof JTextComponent text && text.isEditable())
                && !(target instanceof JTable table && table.isEditing())
                && MenuSelectionManager.defaultManager().getSelectedPath().length == 0;
    }

    private void releaseSoon(int code, long when) {
        if (down.containsKey(code)) {
            releasedAt.put(code, when);
            bench.loop().after(RELEASE_MILLIS, () -> {
                if (releasedAt.remove(code, when)) {
                    release(code);
                }
            });
        }
    }

    private void release(int code) {
        Integer note = down.remove(code);
        if (note != null && note != NO_NOTE && !down.containsValue(note)) {
            player.keyUp(note);
        }
    }

    private void releaseAll() {
        releasedAt.clear();
        List.copyOf(down.keySet()).forEach(this::release);
    }
}
