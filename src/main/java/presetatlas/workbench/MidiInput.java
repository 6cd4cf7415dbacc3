package presetatlas.workbench;

import java.util.List;
import presetatlas.workbench.playback.MidiKeyboard;

/** @deprecated It forwards to {@link MidiKeyboard}, and is kept for programs written against 0.2.0. */
@Deprecated(since = "0.3.0")
public final class MidiInput {
    public static final String NONE = MidiKeyboard.NONE;

    final MidiKeyboard real;

    private MidiInput(MidiKeyboard real) {
        this.real = real;
    }

    static MidiInput around(MidiKeyboard real) {
        return Forwards.to(real, MidiInput.class, MidiInput::new);
    }

    public List<String> names() {
        return real.names();
    }

    public void find() {
        real.find();
    }

    public String chosen() {
        return real.chosen();
    }

    public boolean isConnected() {
        return real.isConnected();
    }

    public void choose(String name) {
        real.choose(name);
    }

    public int bendRange() {
        return real.bendRange();
    }

    public void setBendRange(int semitones) {
        real.setBendRange(semitones);
    }
}
