package presetatlas.synth.output;

import java.util.function.LongSupplier;

/** Takes sound at the speed of a device and discards it. */
final class ClockSink implements Sink {
    /** After a longer gap, such as a computer's sleep, the missed time is skipped instead of rendered. */
    private static final double MAX_CATCH_UP_SECONDS = 1;

    private final int sampleRate;
    private final LongSupplier nanoTime;
    private long origin;
    private long written;

    ClockSink(int sampleRate, LongSupplier nanoTime) {
        this.sampleRate = sampleRate;
        this.nanoTime = nanoTime;
        origin = nanoTime.getAsLong();
    }

    @Override
    public boolean hasRoom(int frames) {
        long now = nanoTime.getAsLong();
        double behind = (now - origin) / 1e9 - (double) written / sampleRate;
        if (behind > MAX_CATCH_UP_SECONDS) {
            origin = now;
            written = 0;
        }
        return behind >= 0;
    }

    @Override
    public boolean write(float[] left, float[] right, int frames) {
        written += frames;
        return true;
    }

    @Override
    public int underruns() {
        return 0;
    }

    @Override
    public int bufferFrames() {
        return 0;
    }

    @Override
    public void close() {}
}
