package presetatlas.bench.musicality;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import presetatlas.blend.ContrastGenerator;
import presetatlas.blend.CornerSurvey;
import presetatlas.blend.EvenPad;
import presetatlas.blend.Generator;
import presetatlas.blend.GuidedGenerator;
import presetatlas.blend.Pad;
import presetatlas.catalog.Renderers;
import presetatlas.preset.Library;
import presetatlas.preset.ParameterSet;
import presetatlas.preset.Preset;
import presetatlas.progress.Progress;
import presetatlas.space.MacroSetting;
import presetatlas.space.Macros;
import presetatlas.space.Orientation;
import presetatlas.space.Scaling;
import presetatlas.synth.Renderer;
import presetatlas.timbre.Listener;
import presetatlas.timbre.NoteMeasures;
import presetatlas.timbre.Quality;
import presetatlas.timbre.macro.MusicalMacros;
import presetatlas.timbre.macro.QualitySetting;

/** Tries the macros and the pad, plain and musical, on a sample of a library, and listens to what they give. */
@API(status = INTERNAL)
public final class Musicality {
    /** Global 1 and 2. */
    private static final int COMPONENTS = 2;

    private static final List<Integer> SIGNS = List.of(-1, 1);

    /** In each run that hears a generator's corners. There are as many runs as pads. */
    private static final int CLICKS = 10;

    private final Library library;
    private final Optional<Renderer> renderer;
    private final Listener judge;
    private final SoundingPresets sounding;
    private final Macros plainComponents;
    private final Macros musicalComponents;

    /** What one kind of arithmetic gave: the moves by a standard deviation, the pads, and the corners offered. */
    record ArithmeticTally(List<HeardMove> moves, PadTally pads, List<CornerSurvey.HeardPad> corners) {}

    private record PresetHearing(List<HeardMove> plain, List<HeardMove> musical, List<QualityTally> qualities) {}

    private record PadHearing(PadTally plain, PadTally musical) {}

    /** This fits the whole library's components. Their signs do not matter, as each is turned both ways. */
    public Musicality(Library library, Scaling scaling, Renderer renderer) {
        this.library = library;
        this.renderer = Optional.of(renderer);
        judge = Listener.exact(renderer);
        sounding = new SoundingPresets(library, judge);
        plainComponents = Macros.global(library, scaling, ParameterSet.NONE);
        musicalComponents = MusicalMacros.global(library, scaling, ParameterSet.NONE, Orientation.NONE);
    }

    /**
     * This is slow, and uses every core. The same arguments give the same table, and neither count changes the other's
     * sample.
     *
     * @throws IllegalArgumentException if no preset makes a sound
     */
    public MusicalityTable measure(int presetCount, int padCount, long seed, Progress progress) {
        SplittableRandom seeds = new SplittableRandom(seed);
        if (sounding.draw(1, new Random(seed)).isEmpty()) {
            throw new IllegalArgumentException("none of the presets makes a sound on middle C");
        }
        List<Preset> presets = sounding.draw(presetCount, new Random(seeds.nextLong()));
        List<Pad> pads = sounding.pads(padCount, new Random(seeds.nextLong()));
        long[] places = seeds.longs(pads.size()).toArray();
        AtomicInteger done = new AtomicInteger();
        List<Generator> generators = List.of(GuidedGenerator.standard(), ContrastGenerator.standard());
        long steps = (long) presets.size() + pads.size() + generators.size();
        Runnable step = () -> progress.report(done.incrementAndGet(), steps);
        List<PresetHearing> turned = each(presets.size(), i -> hear(presets.get(i)), step);
        List<PadHearing> blended = each(pads.size(), i -> hear(pads.get(i), places[i]), step);
        List<List<CornerSurvey.HeardPad>> offered =
                each(generators.size(), i -> corners(generators.get(i), pads.size(), seed), step);
        return new MusicalityTable(
                presets.size(),
                pads.size(),
                seed,
                new ArithmeticTally(
                        turned.stream().flatMap(one -> one.plain.stream()).toList(),
                        PadTally.joined(blended.stream().map(PadHearing::plain).toList()),
                        offered.get(0)),
                new ArithmeticTally(
                        turned.stream().flatMap(one -> one.musical.stream()).toList(),
                        PadTally.joined(
                                blended.stream().map(PadHearing::musical).toList()),
                        offered.get(1)),
                QualityTally.joined(
                        turned.stream().flatMap(one -> one.qualities.stream()).toList()));
    }

    private static <T> List<T> each(int count, Function<Integer, T> work, Runnable step) {
        return IntStream.range(0, count)
                .parallel()
                .mapToObj(i -> {
                    T result = work.apply(i);
                    step.run();
                    return result;
                })
                .toList();
    }

    private PresetHearing hear(Preset preset) {
        MusicalMacros macros = MusicalMacros.of(preset, musicalComponents, ParameterSet.NONE, renderer);
        List<QualityTally> qualities = new ArrayList<>();
        for (Quality quality : Quality.values()) {
            for (int sign : SIGNS) {
                List<NoteMeasures> turn = QualityTally.turn(
                        sign,
                        amount -> judge.hear(macros.apply(
                                MacroSetting.ZERO, QualitySetting.ZERO.with(quality, amount), Progress.NONE)));
                qualities.add(new QualityTally(quality, sign, List.of(turn)));
            }
        }
        return new PresetHearing(
                moves(preset, plainComponents, setting -> plainComponents.apply(preset, setting)),
                moves(preset, musicalComponents, setting -> macros.apply(setting, QualitySetting.ZERO, Progress.NONE)),
                qualities);
    }

    private List<HeardMove> moves(Preset preset, Macros components, Function<MacroSetting, Preset> apply) {
        return IntStream.range(0, Math.min(COMPONENTS, components.size()))
                .boxed()
                .flatMap(macro -> SIGNS.stream().map(sign -> MacroSetting.ZERO.with(macro, sign)))
                .map(setting -> new HeardMove(judge.hear(preset), judge.hear(apply.apply(setting))))
                .toList();
    }

    private List<CornerSurvey.HeardPad> corners(Generator generator, int runs, long seed) {
        Renderers renderers = Renderers.bundled().with(renderer.orElseThrow());
        return CornerSurvey.of(library, generator, renderers, runs, CLICKS, seed, Progress.NONE)
                .pads();
    }

    private PadHearing hear(Pad pad, long places) {
        EvenPad even = EvenPad.of(pad, ParameterSet.NONE, renderer);
        return new PadHearing(
                PadTally.of(place -> judge.hear(pad.at(place).preset()), places),
                PadTally.of(place -> judge.hear(even.at(place, Progress.NONE).preset()), places));
    }
}
