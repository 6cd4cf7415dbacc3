package presetatlas.host.ffi;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.sun.jna.Pointer;
import org.apiguardian.api.API;

/** The first two of the {@link #channels} that a plug-in writes. A single one stands for both. */
@API(status = INTERNAL)
public final class StereoTap {
    private final Pointer first;
    private final Pointer second;
    private final int maxFrames;

    public StereoTap(Pointer channels, int count, int maxFrames) {
        first = channels.getPointer(0);
        second = count > 1 ? channels.getPointer(Long.BYTES) : first;
        this.maxFrames = maxFrames;
    }

    /** An array of pointers to silent channels of floats. */
    public static Pointer channels(NativeArena arena, int count, int maxFrames) {
        Pointer channels = arena.zeros((long) Long.BYTES * count);
        for (int i = 0; i < count; i++) {
            channels.setPointer((long) Long.BYTES * i, arena.zeros((long) Float.BYTES * maxFrames));
        }
        return channels;
    }

    /** Makes ready for a block: a plug-in with nothing to play need not write its silence. */
    public void clear(int frames) {
        if (frames < 0 || frames > maxFrames) {
            throw new IllegalArgumentException("a block has 0 to " + maxFrames + " frames, not " + frames);
        }
        first.clear((long) Float.BYTES * frames);
        second.clear((long) Float.BYTES * frames);
    }

    public void read(float[] left, float[] right, int frames) {
        first.read(0, left, 0, frames);
        second.read(0, right, 0, frames);
    }
}
