package presetatlas.format.dx7;

import java.nio.ByteBuffer;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;

/** Whole system exclusive messages, from F0 to F7, that a DX7 or Dexed takes. Channels run from 1 to 16. */
public final class Dx7Sysex {
    static final byte START = (byte) 0xF0;
    static final byte END = (byte) 0xF7;
    static final byte YAMAHA = 0x43;
    static final int HEADER = 6;
    static final int SINGLE_FORMAT = 0;
    static final int BANK_FORMAT = 9;

    private static final int PARAMETER_CHANGE = 0x10;
    private static final int CHANNELS = 16;

    private Dx7Sysex() {}

    /** Whether presets of {@code schema} hold every parameter of a voice. */
    public static boolean accepts(Schema schema) {
        return VoiceBytes.fit(schema);
    }

    /**
     * The 163-byte dump that puts a voice in the edit buffer. Values are taken by id, and the name is made legal.
     *
     * @throws IllegalArgumentException if there is no such channel
     */
    public static byte[] voice(Preset preset, int channel) {
        return dump(SINGLE_FORMAT, VoiceBytes.unpacked(preset), channel);
    }

    /**
     * The 7-byte message that sets one parameter of the edit buffer.
     *
     * @param value in the schema's units, such as -7 to 7 for detune; the nearest allowed one is sent
     * @throws IllegalArgumentException if there is no such parameter or channel
     */
    public static byte[] parameterChange(String parameterId, double value, int channel) {
        int index = VoiceBytes.SCHEMA.indexOf(parameterId);
        int number = VoiceBytes.number(index);
        return new byte[] {
            START,
            YAMAHA,
            (byte) (PARAMETER_CHANGE | device(channel)),
            (byte) (number >> 7),
            (byte) (number & 0x7F),
            VoiceBytes.stored(VoiceBytes.SCHEMA.parameter(index), value),
            END
        };
    }

    static byte[] dump(int format, byte[] data, int channel) {
        return ByteBuffer.allocate(HEADER + data.length + 2)
                .put(new byte[] {START, YAMAHA, (byte) device(channel), (byte) format})
                .put((byte) (data.length >> 7))
                .put((byte) (data.length & 0x7F))
                .put(data)
                .put(checksum(data, data.length))
                .put(END)
                .array();
    }

    /** What makes the first {@code length} bytes sum to 0 in seven bits. */
    static byte checksum(byte[] data, int length) {
        int sum = 0;
        for (int i = 0; i < length; i++) {
            sum += data[i];
        }
        return (byte) (-sum & 0x7F);
    }

    private static int device(int channel) {
        if (channel < 1 || channel > CHANNELS) {
            throw new IllegalArgumentException("a MIDI channel is from 1 to 16, not " + channel);
        }
        return channel - 1;
    }
}
