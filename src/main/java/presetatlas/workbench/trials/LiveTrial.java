package presetatlas.workbench.trials;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import presetatlas.blend.Blending;
import presetatlas.blend.ClassicGenerator;
import presetatlas.blend.Pad;
import presetatlas.catalog.Capabilities;
import presetatlas.preset.Library;
import presetatlas.preset.Parameter;
import presetatlas.preset.ParameterSet;
import presetatlas.preset.Preset;
import presetatlas.space.MacroSetting;
import presetatlas.space.Macros;
import presetatlas.space.Pca;
import presetatlas.space.Point;
import presetatlas.space.Projection;
import presetatlas.study.Study;
import presetatlas.study.Task;
import presetatlas.workbench.RunStep;
import presetatlas.workbench.playback.StimulusPlayer;

/** A person's attempt at a goal, with the simulated users' controls and from their start. It never shows the goal. */
@API(status = INTERNAL)
public final class LiveTrial {
    /** What the person works with. */
    public enum Tool {
        KNOBS("knobs", "A knob per parameter"),
        GLOBAL("macros-global", "Global macros"),
        SPLIT("macros-split", "Timbre and time macros"),
        PAD("blend-classic", "The blending pad");

        private final String id;
        private final String label;

        Tool(String id, String label) {
            this.id = id;
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    /** Who is to reach which goal, counted from 1, in the library with this hash. */
    record Brief(String participant, Tool tool, Study study, String library, int goal) {}

    private final Brief brief;
    private final Task task;
    private final boolean seen;
    private final StimulusPlayer stimuli;
    private final Runnable moved;
    private final List<Parameter> controls;
    private final @Nullable Macros macros;
    private final Optional<Projection> projection;

    /** Their errors are left at 0 and measured in the background, since a metric may be slow. */
    private final List<RunStep> steps = new ArrayList<>();

    private final Map<Preset, Double> errors = new HashMap<>();

    private @Nullable Blending blending;
    private MacroSetting setting = MacroSetting.ZERO;
    private Preset sound;
    private int held = -1;
    private double grabbedAt;
    private boolean over;

    /** This fits what the tool needs, and so is slow. */
    LiveTrial(Brief brief, Library library, StimulusPlayer stimuli, Runnable moved) {
        this.brief = brief;
        this.stimuli = stimuli;
        this.moved = moved;
        Study study = brief.study();
        task = study.task(library, brief.goal() - 1);
        seen = Capabilities.of(library.schema(), study.renderers()).canPicture();
        sound = task.start();
        steps.add(new RunStep(sound, "", 0, null, null));
        Library fitted = study.goalInPca() ? library : task.library();
        macros = switch (brief.tool()) {
            case GLOBAL -> Macros.global(Pca.fit(fitted, study.scaling()));
            case SPLIT -> Macros.split(fitted, study.scaling(), ParameterSet.NONE);
            default -> null;
        };
        controls = macros == null ? library.schema().parameters() : sliders(macros);
        projection = brief.tool() == Tool.PAD ? Optional.of(Projection.fit(fitted, study.scaling())) : Optional.empty();
        if (brief.tool() == Tool.PAD) {
            List<Preset> corners = Stream.concat(task.nearest().stream(), Stream.of(sound, sound))
                    .toList();
            blending = Blending.start(
                            sound,
                            corners.get(1),
                            corners.get(2),
                            task.library(),
                            Pca.fit(fitted, study.scaling()),
                            study.seed() + brief.goal())
                    .using(ClassicGenerator.with(study.hyperparameters()))
                    .using(study.renderers());
        }
    }

    private static List<Parameter> sliders(Macros macros) {
        if (macros.size() == 0) {
            throw new IllegalArgumentException(
                    "Without the goal, this library has too few presets to make macros from.");
        }
        return IntStream.range(0, macros.size())
                .mapToObj(i -> Parameter.continuous("macro" + i, -Macros.TRAVEL, Macros.TRAVEL)
                        .label(macros.label(i))
                        .unit("σ")
                        .defaultValue(0)
                        .build())
                .toList();
    }

    Brief brief() {
        return brief;
    }

    public int moves() {
        return steps.size() - 1;
    }

    /** The trial ends by itself after this many. */
    public int mostMoves() {
        return brief.study().iterations();
    }

    /** Plays the goal. One of the image filter is previewed instead, without its name. */
    public void hearGoal() {
        Preset goal = task.goal();
        if (seen) {
            stimuli.play(Preset.of(goal.schema(), "Goal", goal.toArray()));
        } else {
            stimuli.playHidden(goal);
        }
    }

    public void hearOwn() {
        if (!over) {
            stimuli.play(sound);
        }
    }

    /** The knobs or macros, for a trial without a {@link #pad}. */
    public List<Parameter> controls() {
        return controls;
    }

    public double value(int control) {
        return macros == null ? sound.value(control) : setting.get(control);
    }

    /** Turns a control. It is all one move until {@link #letGo}, or until another control is turned. */
    public void turn(int control, double value) {
        if (held != control) {
            letGo();
            held = control;
            grabbedAt = value(control);
        }
        if (over) {
            return;
        }
        if (macros == null) {
            sound = sound.with(control, value);
        } else {
            setting = setting.with(control, value);
            sound = macros.apply(task.start(), setting);
        }
        stimuli.follow(sound);
    }

    /** Logs the move, unless the control is back where it was. */
    public void letGo() {
        int control = held;
        held = -1;
        if (control >= 0 && !over && value(control) != grabbedAt) {
            log(new RunStep(sound, controls.get(control).label(), 0, null, null));
        }
    }

    public Optional<Pad> pad() {
        return Optional.ofNullable(blending).map(Blending::pad);
    }

    /** The pad's colours, which are fitted as its generator is. */
    public Optional<Projection> projection() {
        return projection;
    }

    /** Plays a place on the pad, which is no move. */
    public void hover(Point point) {
        if (blending != null && !over) {
            stimuli.follow(blending.pad().at(point).preset());
        }
    }

    /** Goes back from hovering to the person's own sound. */
    public void rest() {
        if (!over) {
            stimuli.follow(sound);
        }
    }

    public void click(Point point) {
        if (blending != null && !over) {
            Pad clicked = blending.pad();
            blending = blending.click(point, ParameterSet.NONE);
            sound = blending.pad().a();
            log(new RunStep(sound, "Pad", 0, clicked, point));
        }
    }

    private void log(RunStep step) {
        steps.add(step);
        moved.run();
    }

    /** Takes no more moves. */
    void end() {
        letGo();
        over = true;
    }

    /** The trial as it stands. Getting it measures the new steps, which may be slow, on any thread. */
    Supplier<TrialRecord> record(Instant time) {
        List<RunStep> made = List.copyOf(steps);
        return () -> new TrialRecord(
                brief.participant(),
                brief.tool().id,
                brief.library(),
                brief.study().metric(),
                brief.study().seed(),
                brief.goal(),
                task.goal().name(),
                time,
                made.stream().map(this::measured).toList());
    }

    private synchronized RunStep measured(RunStep step) {
        double error = errors.computeIfAbsent(step.preset(), task::error);
        return new RunStep(step.preset(), step.control(), error, step.pad(), step.cursor());
    }
}
