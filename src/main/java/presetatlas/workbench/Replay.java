package presetatlas.workbench;

import java.util.List;
import presetatlas.preset.Preset;
import presetatlas.workbench.trials.RunReplay;

/** @deprecated It forwards to {@link RunReplay}, and is kept for programs written against 0.2.0. */
@Deprecated(since = "0.3.0")
public final class Replay {

    final RunReplay real;

    private Replay(RunReplay real) {
        this.real = real;
    }

    static Replay around(RunReplay real) {
        return Forwards.to(real, Replay.class, Replay::new);
    }

    public Preset goal() {
        return real.goal();
    }

    public List<RunStep> steps() {
        return real.steps();
    }

    public int position() {
        return real.position();
    }

    public boolean isPlaying() {
        return real.isPlaying();
    }

    public void play() {
        real.play();
    }

    public void pause() {
        real.pause();
    }

    public void seek(int iteration) {
        real.seek(iteration);
    }

    public void hearGoal() {
        real.hearGoal();
    }
}
