package presetatlas.format.dx7;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import org.apiguardian.api.API;
import presetatlas.format.internal.JuceFrame;
import presetatlas.preset.Preset;

/** A voice as Dexed's plug-in saves it in a song. */
@API(status = INTERNAL)
public final class DexedChunk {
    private static final byte ALL_OPERATORS_ON = 0x3F;

    private DexedChunk() {}

    /** The voice fills the cartridge as well, so that a host's program change cannot replace it. */
    public static byte[] of(Preset preset) {
        byte[] voice = VoiceBytes.unpacked(preset);
        byte[] packed = VoiceBytes.pack(voice);
        ByteBuffer bank = ByteBuffer.allocate(VoiceBytes.BANK);
        while (bank.hasRemaining()) {
            bank.put(packed);
        }
        byte[] program = Arrays.copyOf(voice, DexedState.PROGRAM_BYTES);
        program[VoiceBytes.UNPACKED] = ALL_OPERATORS_ON;
        // Dexed takes a missing cutoff or gain for 0, which is silence.
        return JuceFrame.around(
                "<?xml version=\"1.0\" encoding=\"UTF-8\"?> <dexedState cutoff=\"1\" reso=\"0\" gain=\"1\""
                        + " currentProgram=\"0\" opSwitch=\"111111\" wheelMod=\"99 1 0 0\" footMod=\"0 0 0 0\""
                        + " breathMod=\"0 0 0 0\" aftertouchMod=\"0 0 0 0\"><dexedBlob base64:sysex=\""
                        + Encodings.asJuce(Dx7Sysex.dump(Dx7Sysex.BANK_FORMAT, bank.array(), 1))
                        + "\" base64:program=\"" + Encodings.asJuce(program) + "\"/></dexedState>");
    }

    /** The voice that a state plays, if it has one. */
    public static Optional<Preset> voiceIn(byte[] state) {
        return DexedState.in(new String(state, StandardCharsets.ISO_8859_1)).stream()
                .map(DexedState::program)
                .filter(program -> program.length >= VoiceBytes.UNPACKED)
                .findFirst()
                .map(VoiceBytes::preset);
    }
}
