package presetatlas.format.dx7;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * What one instance of Dexed saves: its cartridge as a bank dump, and the voice that it plays, unpacked. Since March
 * 2014 these are two attributes of an XML element, in JUCE's base64. Before that they lay side by side in a C struct.
 */
final class DexedState {
    static final String PLUGIN_ID = "Dexd";

    private static final String ELEMENT = "dexedBlob";
    private static final String BANK_HEADER = "\0\0\0\360C\0\11 \0";
    private static final int VERSION_BYTES = 4;
    private static final int DUMP_BYTES = Dx7Sysex.HEADER + VoiceBytes.BANK + 2;
    static final int PROGRAM_BYTES = 161;
    private static final int MAX_ELEMENT_CHARS = 8192;

    /** A host that keeps the XML as a string escapes its quotes. */
    private static final String VALUE = "=(?:\\\\?[\"']|&quot;)";

    private static final Pattern CARTRIDGE = Pattern.compile("base64:sysex" + VALUE + "\\d{1,9}\\.([\\w.+]*+)");
    private static final Pattern PROGRAM = Pattern.compile("base64:program" + VALUE + "\\d{1,9}\\.([\\w.+]*+)");
    private static final Pattern SWITCHES = Pattern.compile("opSwitch" + VALUE + "([01]{6})");

    private final byte[] cartridge;
    private final byte[] program;

    private DexedState(byte[] cartridge, byte[] program) {
        this.cartridge = cartridge;
        this.program = program;
    }

    /** The states that lie in {@code data} as Dexed wrote them. It has a character for each byte. */
    static List<DexedState> in(String data) {
        List<DexedState> states = new ArrayList<>();
        int before = 0;
        for (int at = data.indexOf(ELEMENT), next; at >= 0; before = at, at = next) {
            next = data.indexOf(ELEMENT, at + 1);
            int end = Math.min(at + MAX_ELEMENT_CHARS, next < 0 ? data.length() : next);
            Matcher cartridge = CARTRIDGE.matcher(data).region(at, end);
            if (cartridge.find()) {
                Matcher program = PROGRAM.matcher(data).region(at, end);
                DexedState state = new DexedState(
                        Encodings.juce(cartridge.group(1)),
                        program.find() ? Encodings.juce(program.group(1)) : new byte[0]);
                Matcher switches = SWITCHES.matcher(data).region(Math.max(before, at - MAX_ELEMENT_CHARS), at);
                if (switches.find()) {
                    state.mute(switches.group(1));
                }
                states.add(state);
            }
        }
        // The struct begins with its version, 1 or 2.
        for (int at = data.indexOf(BANK_HEADER, 1); at >= 0; at = data.indexOf(BANK_HEADER, at + DUMP_BYTES)) {
            int start = at - 1 + VERSION_BYTES;
            int end = start + DUMP_BYTES + PROGRAM_BYTES;
            if ((data.charAt(at - 1) == 1 || data.charAt(at - 1) == 2) && end <= data.length()) {
                states.addAll(unversioned(data.substring(start, end).getBytes(StandardCharsets.ISO_8859_1)));
            }
        }
        return states;
    }

    /** The earliest forms, which only their place tells: the voice alone, or behind the cartridge. */
    static List<DexedState> unversioned(byte[] chunk) {
        int program = Dumps.begins(chunk, 0, Dx7Sysex.BANK_FORMAT) ? DUMP_BYTES : 0;
        return chunk.length >= program + PROGRAM_BYTES && VoiceLayout.UNPACKED.hasLikelyValues(chunk, program)
                ? List.of(new DexedState(
                        Arrays.copyOf(chunk, program), Arrays.copyOfRange(chunk, program, program + PROGRAM_BYTES)))
                : List.of();
    }

    /** An operator that is switched off has no output, as when Dexed stores the voice in a slot. */
    private void mute(String switches) {
        for (int operator = 0; operator < VoiceBytes.OPERATORS && program.length >= VoiceBytes.UNPACKED; operator++) {
            if (switches.charAt(operator) == '0') {
                VoiceBytes.mute(program, operator);
            }
        }
    }

    /** The bank dump, which may be cut short or missing. */
    byte[] cartridge() {
        return cartridge.length > DUMP_BYTES ? Arrays.copyOf(cartridge, DUMP_BYTES) : cartridge;
    }

    /** The voice being played, unpacked, which may be cut short or missing. */
    byte[] program() {
        return program;
    }

    /** The voice being played, unpacked, or no bytes if the cartridge holds the same sound. */
    byte[] editedVoice() {
        int slots = Math.min(VoiceBytes.IN_BANK, (cartridge.length - Dx7Sysex.HEADER) / VoiceBytes.PACKED);
        boolean edited = program.length >= VoiceBytes.UNPACKED
                && !EmptySlots.is(program)
                && IntStream.range(0, slots)
                        .mapToObj(slot -> VoiceBytes.unpack(cartridge, Dx7Sysex.HEADER + slot * VoiceBytes.PACKED))
                        .noneMatch(this::isPlaying);
        return Arrays.copyOf(program, edited ? VoiceBytes.UNPACKED : 0);
    }

    /** Dexed's versions differ in what they make of a value past its maximum, so that is no edit. */
    private boolean isPlaying(byte[] slot) {
        return IntStream.range(0, VoiceBytes.SCHEMA.size())
                .allMatch(i ->
                        slot[i] == program[i] || VoiceBytes.isExcessive(slot, i) || VoiceBytes.isExcessive(program, i));
    }
}
