package presetatlas.link.server;

import static org.apiguardian.api.API.Status.INTERNAL;
import static presetatlas.math.Bounds.clamp;

import com.illposed.osc.OSCMessage;
import java.util.List;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import presetatlas.link.midi.MidiData;
import presetatlas.link.osc.OscArguments;
import presetatlas.link.osc.SynthProtocol;
import presetatlas.link.osc.WarningThrottle;

/** The OSC addresses that every served synth has. Any other, or a faulty message, is ignored with a warning. */
@API(status = INTERNAL)
public final class KeyMethods {
    private final KeyControls synth;
    private final WarningThrottle warnings;

    public KeyMethods(KeyControls synth, WarningThrottle warnings) {
        this.synth = synth;
        this.warnings = warnings;
    }

    public void apply(OSCMessage message, Consumer<OSCMessage> replies) {
        List<Object> values = message.getArguments();
        try {
            switch (message.getAddress()) {
                case SynthProtocol.NOTE -> note(OscArguments.exactly(2, "a key and a velocity", values));
                case SynthProtocol.BEND ->
                    synth.bend(OscArguments.exactly(1, "semitones", values).number(0));
                case SynthProtocol.VOLUME ->
                    synth.volume(OscArguments.exactly(1, "decibels", values).number(0));
                // These two take any arguments: many controllers cannot send a button without its value.
                case SynthProtocol.PANIC -> synth.panic();
                case SynthProtocol.PING -> replies.accept(new OSCMessage(SynthProtocol.PONG));
                default -> throw new IllegalArgumentException("there is no such address");
            }
        } catch (IllegalArgumentException e) {
            ignore(message, e);
        }
    }

    void ignore(OSCMessage message, IllegalArgumentException cause) {
        warnings.warn("Ignored " + WarningThrottle.quote(message.getAddress()) + ": " + cause.getMessage() + ".");
    }

    private void note(OscArguments arguments) {
        long key = Math.round(arguments.number(0));
        double velocity = arguments.number(1);
        if (key < 0 || key > MidiData.MAX) {
            throw new IllegalArgumentException("the key must be from 0 to " + MidiData.MAX);
        }
        // However soft, a velocity above 0 is no release.
        synth.note((int) key, velocity <= 0 ? 0 : (int) clamp(Math.round(velocity), 1, MidiData.MAX));
    }
}
