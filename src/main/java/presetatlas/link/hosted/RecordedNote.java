package presetatlas.link.hosted;

import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Plays one note that was rendered earlier, in mono. Any thread may start and stop it. */
final class RecordedNote {
    private static final float FADE_STEP = 1f / 256;

    private final AtomicReference<float @Nullable []> wanted = new AtomicReference<>();

    // These belong to the audio thread.
    private float @Nullable [] playing;
    private int position;
    private float gain;

    void start(float[] samples) {
        wanted.set(samples);
    }

    void stop() {
        wanted.set(null);
    }

    /** Fades the last note out before it begins the next. */
    @SuppressWarnings("ReferenceEquality") // Each start brings an array of its own.
    void addTo(float[] left, float[] right) {
        float[] next = wanted.get();
        if (next != playing && (playing == null || gain == 0 || position == playing.length)) {
            playing = next;
            position = 0;
            gain = 1;
        }
        float[] samples = playing;
        for (int i = 0; samples != null && i < left.length && position < samples.length; i++) {
            gain = next == samples ? gain : Math.max(0, gain - FADE_STEP);
            float sample = gain * samples[position++];
            left[i] += sample;
            right[i] += sample;
        }
    }
}
