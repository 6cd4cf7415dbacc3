package presetatlas.format.dx7;

import java.io.ByteArrayOutputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;

/** Finds the system exclusive in a standard MIDI file. Unlike Java Sound's reader it keeps what precedes a fault. */
final class MidiFile {
    private static final String HEADER = "MThd\0\0\0";
    private static final int CHUNK_HEADER = 8;
    private static final int TRACK = 0x4D54726B;
    private static final int META = 0xFF;

    private MidiFile() {}

    /** Where a MIDI file begins within {@code head}, behind a RIFF header or any other, or -1. */
    static int start(String head) {
        return head.startsWith(HEADER) ? 0 : head.indexOf(HEADER + "\6");
    }

    /** The bytes that playing each track in turn would send, so a message stored in packets comes out whole. */
    static byte[] sysex(byte[] file, int start) {
        ByteArrayOutputStream sent = new ByteArrayOutputStream();
        ByteBuffer chunks = ByteBuffer.wrap(file).position(start);
        while (chunks.remaining() >= CHUNK_HEADER) {
            int type = chunks.getInt();
            ByteBuffer chunk = take(chunks, Integer.toUnsignedLong(chunks.getInt()));
            if (type == TRACK) {
                try {
                    play(chunk, sent);
                } catch (BufferUnderflowException e) {
                    // The track ends within an event. If that was a dump, its reader says that it is cut short.
                }
            }
        }
        return sent.toByteArray();
    }

    private static void play(ByteBuffer track, ByteArrayOutputStream sent) {
        int dataBytes = 0;
        while (track.hasRemaining()) {
            quantity(track);
            byte first = track.get();
            int status = Byte.toUnsignedInt(first);
            if (status == META) {
                track.get();
                take(track, quantity(track));
            } else if (first == Dx7Sysex.START || first == Dx7Sysex.END) {
                ByteBuffer packet = take(track, quantity(track));
                if (first == Dx7Sysex.START) {
                    sent.write(status);
                }
                sent.write(packet.array(), packet.arrayOffset(), packet.remaining());
            } else if (first < 0) {
                // Program change and channel pressure have one data byte.
                dataBytes = (status & 0xE0) == 0xC0 ? 1 : 2;
                take(track, dataBytes);
            } else {
                // Under running status this was already the first data byte.
                take(track, Math.max(0, dataBytes - 1));
            }
        }
    }

    /** A number in seven-bit groups, the highest first. */
    static long quantity(ByteBuffer track) {
        long value = 0;
        byte next;
        do {
            next = track.get();
            value = Math.min(Integer.MAX_VALUE, (value << 7) | (next & 0x7F));
        } while (next < 0);
        return value;
    }

    /** The next {@code length} bytes, or as many as are left. */
    static ByteBuffer take(ByteBuffer from, long length) {
        ByteBuffer taken = from.slice(from.position(), (int) Math.min(length, from.remaining()));
        from.position(from.position() + taken.remaining());
        return taken;
    }
}
