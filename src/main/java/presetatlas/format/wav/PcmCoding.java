package presetatlas.format.wav;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * How one uncompressed sample is stored.
 *
 * @param width in bytes. A sample of fewer bits than that holds is in the upper ones
 */
record PcmCoding(Law law, int width, ByteOrder order) {
    private static final int BLOCK_BYTES = 1 << 16;

    enum Law {
        SIGNED,
        UNSIGNED,
        /** 24 bits in 32, where the header does not say at which end. ALSA's recorder uses the lower. */
        PADDED,
        FLOAT,
        A_LAW,
        MU_LAW
    }

    static int width(int bits) {
        return (bits + 7) / 8;
    }

    void decode(SoundBytes bytes, SoundChunks.Span span, Mixdown mix) throws IOException {
        if (law == Law.FLOAT ? width != Float.BYTES && width != Double.BYTES : width < 1 || width > Long.BYTES) {
            throw bytes.damaged("its header gives samples of " + 8 * width + " bits");
        }
        int frameBytes = width * mix.channels;
        float[][] block = new float[mix.channels][BLOCK_BYTES / frameBytes];
        int step = block[0].length * frameBytes;
        for (long done = 0; done < span.size() && !mix.isFull(); done += step) {
            ByteBuffer data = bytes.read(span.start() + done, (int) Math.min(step, span.size() - done))
                    .order(order);
            int frames = data.remaining() / frameBytes;
            int shift = law == Law.PADDED && isInLowerBits(data) ? Byte.SIZE : 0;
            for (int frame = 0; frame < frames; frame++) {
                for (float[] channel : block) {
                    channel[frame] = next(data, shift);
                }
            }
            mix.add(block, frames);
        }
    }

    private static boolean isInLowerBits(ByteBuffer data) {
        boolean lowestUsed = false;
        for (int at = 0; at + Integer.BYTES <= data.limit(); at += Integer.BYTES) {
            int sample = data.getInt(at);
            if (sample >> 24 != 0 && sample >> 24 != -1) {
                return false;
            }
            lowestUsed |= (sample & 0xFF) != 0;
        }
        return lowestUsed;
    }

    private float next(ByteBuffer data, int shift) {
        int bits = Byte.SIZE * Math.min(width, Integer.BYTES);
        return switch (law) {
            case FLOAT -> width == Float.BYTES ? data.getFloat() : (float) data.getDouble();
            case A_LAW -> Mixdown.scaled(aLaw(data.get()), Short.SIZE);
            case MU_LAW -> Mixdown.scaled(muLaw(data.get()), Short.SIZE);
            case UNSIGNED -> Mixdown.scaled((int) ((aligned(data) ^ Long.MIN_VALUE) >> (Long.SIZE - bits)), bits);
            case SIGNED, PADDED -> Mixdown.scaled((int) ((aligned(data) << shift) >> (Long.SIZE - bits)), bits);
        };
    }

    /** The next sample in the top of a long. */
    private long aligned(ByteBuffer data) {
        boolean big = order.equals(ByteOrder.BIG_ENDIAN);
        long sample = 0;
        for (int i = 0; i < width; i++) {
            sample |= (data.get() & 0xFFL) << (Byte.SIZE * (big ? Long.BYTES - 1 - i : Long.BYTES - width + i));
        }
        return sample;
    }

    /** G.711: a sign, three bits of exponent and four of mantissa, with every other bit inverted. */
    private static int aLaw(byte stored) {
        int code = stored ^ 0x55;
        int exponent = (code >> 4) & 7;
        int step = 16 * (code & 15) + 8;
        int size = exponent == 0 ? step : (256 + step) << (exponent - 1);
        return code < 0 ? size : -size;
    }

    /** The same fields, all inverted, and biased by 132. */
    private static int muLaw(byte stored) {
        int code = ~stored;
        int size = ((8 * (code & 15) + 132) << ((code >> 4) & 7)) - 132;
        return code < 0 ? -size : size;
    }
}
