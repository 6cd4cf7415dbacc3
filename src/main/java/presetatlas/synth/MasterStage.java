package presetatlas.synth;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** What all live sound passes on its way out: the loudness cap, the volume, DC removal and the limiter. */
@API(status = INTERNAL)
public final class MasterStage {
    private final LevelStage level;
    private final OutputStage output;

    public MasterStage(int sampleRate) {
        level = new LevelStage(sampleRate);
        output = new OutputStage(sampleRate);
    }

    /** As {@link LiveSynth#volume}. Any thread may set it. */
    public void volume(double decibels) {
        if (!Double.isNaN(decibels)) {
            level.volume(
                    decibels <= LiveSynth.MUTE_DECIBELS
                            ? 0
                            : Math.pow(10, Math.min(LiveSynth.LOUDEST_DECIBELS, decibels) / 20));
        }
    }

    /** As {@link LiveSynth#capLoudness}. */
    public void capLoudness() {
        level.capLoudness();
    }

    /** Takes {@link Voice#BLOCK} frames, and leaves the block before them, finished, in the same arrays. */
    public void process(float[] left, float[] right) {
        level.process(left, right);
        output.process(left, right);
    }
}
