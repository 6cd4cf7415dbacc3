package presetatlas.workbench.trials;

import static org.apiguardian.api.API.Status.INTERNAL;
import static presetatlas.math.Bounds.clamp;

import java.util.List;
import org.apiguardian.api.API;
import presetatlas.preset.Preset;
import presetatlas.workbench.RunStep;
import presetatlas.workbench.Workbench;
import presetatlas.workbench.playback.StimulusPlayer;

/** One run of a study, played back a step at a time. It only previews its sounds, so the workspace stays as it is. */
@API(status = INTERNAL)
public final class RunReplay {
    private static final int STEP_MILLIS = 600;

    private final Workbench bench;
    private final StimulusPlayer stimuli;
    private final Preset goal;
    private final List<RunStep> steps;
    private int position;
    private boolean playing;

    /** Changes whenever playing starts or stops, so that an earlier timer does nothing. */
    private int take;

    RunReplay(Workbench bench, StimulusPlayer stimuli, Preset goal, List<RunStep> steps) {
        this.bench = bench;
        this.stimuli = stimuli;
        this.goal = goal;
        this.steps = List.copyOf(steps);
    }

    public Preset goal() {
        return goal;
    }

    /** The start, and then a step for each iteration. */
    public List<RunStep> steps() {
        return steps;
    }

    public int position() {
        return position;
    }

    public boolean isPlaying() {
        return playing;
    }

    /** Plays on from here, or from the start if the run is over. */
    public void play() {
        playing = true;
        advance(++take, position == steps.size() - 1 ? 0 : position);
    }

    private void advance(int number, int to) {
        if (number == take) {
            playing = to < steps.size() - 1;
            show(to);
            if (playing) {
                bench.loop().after(STEP_MILLIS, () -> advance(number, to + 1));
            }
        }
    }

    public void pause() {
        playing = false;
        take++;
        bench.changed();
    }

    /** Pauses at an iteration, or the nearest that there is, and plays its sound. */
    public void seek(int iteration) {
        playing = false;
        take++;
        show(clamp(iteration, 0, steps.size() - 1));
    }

    public void hearGoal() {
        pause();
        stimuli.play(goal);
    }

    private void show(int iteration) {
        position = iteration;
        stimuli.play(steps.get(iteration).preset());
        bench.changed();
    }
}
