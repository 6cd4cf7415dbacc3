package presetatlas.testing;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import presetatlas.host.NativePlugin;

/** Plays a plug-in that was opened at {@link #RATE} for {@link #BLOCK} frames. */
public final class Playing {
    public static final int RATE = 48_000;
    public static final int BLOCK = 256;

    private Playing() {}

    /** The left channel of one block. */
    public static float[] block(NativePlugin plugin) {
        return Arrays.copyOf(blocks(plugin, 1), BLOCK);
    }

    /** A held key at velocity 100: each block's left channel, and then its right. */
    public static float[] note(NativePlugin plugin, int key, int blocks) {
        plugin.midi(0x90, key, 100);
        return blocks(plugin, blocks);
    }

    private static float[] blocks(NativePlugin plugin, int blocks) {
        float[] all = new float[2 * blocks * BLOCK];
        float[] left = new float[BLOCK];
        float[] right = new float[BLOCK];
        for (int at = 0; at < all.length; at += 2 * BLOCK) {
            plugin.process(left, right, BLOCK);
            System.arraycopy(left, 0, all, at, BLOCK);
            System.arraycopy(right, 0, all, at + BLOCK, BLOCK);
        }
        return all;
    }

    public static float peak(float[] samples) {
        float peak = 0;
        for (float sample : samples) {
            peak = Math.max(peak, Math.abs(sample));
        }
        return peak;
    }

    /** The bytes that this thread allocates in a block with a note and a change of every parameter, rounded down. */
    public static long garbage(NativePlugin plugin) {
        var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        float[] samples = new float[BLOCK];
        int count = plugin.parameters().size();
        int blocks = 2000;
        long before = 0;
        for (int block = -1; block < blocks; block++) {
            before = block == 0 ? threads.getCurrentThreadAllocatedBytes() : before;
            for (int i = 0; i < count; i++) {
                plugin.set(i, plugin.get(i));
            }
            plugin.midi(0x80, 60, 0);
            plugin.process(samples, samples, BLOCK);
        }
        return (threads.getCurrentThreadAllocatedBytes() - before) / blocks;
    }
}
