package presetatlas.link.profile;

import static presetatlas.math.Bounds.clamp;

import java.util.List;
import javax.sound.midi.ShortMessage;
import presetatlas.format.FormatException;
import presetatlas.preset.Schema;

/** What all MIDI profiles share: notes, bend, panic and the record of what the synth was told. */
abstract class MidiWording extends Wording {
    static final int MAX_14_BITS = 16_383;

    private static final int BEND_CENTRE = 8192;
    private static final int ALL_SOUND_OFF = 120;
    private static final int ALL_NOTES_OFF = 123;

    /** From 1 to 16. */
    final int channel;

    final ChangeFilter changes;

    private final double bendRange;

    MidiWording(Schema schema, int channel, double bendRange) {
        changes = new ChangeFilter(schema);
        this.channel = channel;
        this.bendRange = bendRange;
    }

    static double readBendRange(ProfileNode top) throws FormatException {
        return top.number("bendRange", 0.01, 128, 2);
    }

    Message controller(int number, int value) {
        return Message.midi(ShortMessage.CONTROL_CHANGE, channel, number, value);
    }

    @Override
    public List<Message> start() {
        changes.forget();
        return List.of();
    }

    @Override
    public List<String> unsent() {
        return changes.unsent();
    }

    @Override
    public List<Message> note(int key, int velocity) {
        return List.of(
                Message.midi(velocity > 0 ? ShortMessage.NOTE_ON : ShortMessage.NOTE_OFF, channel, key, velocity));
    }

    @Override
    public List<Message> bend(double semitones) {
        int wheel = (int) clamp(Math.round(BEND_CENTRE * (1 + semitones / bendRange)), 0, MAX_14_BITS);
        return List.of(Message.midi(ShortMessage.PITCH_BEND, channel, wheel & 127, wheel >> 7));
    }

    @Override
    public double bendRange() {
        return bendRange;
    }

    @Override
    public List<Message> panic() {
        return List.of(controller(ALL_SOUND_OFF, 0), controller(ALL_NOTES_OFF, 0));
    }
}
