package presetatlas.timbre.macro;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import presetatlas.catalog.Renderers;
import presetatlas.format.Builtins;
import presetatlas.format.LibraryLoader;
import presetatlas.preset.Library;
import presetatlas.preset.ParameterSet;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;
import presetatlas.progress.Progress;
import presetatlas.space.MacroSetting;
import presetatlas.space.Macros;
import presetatlas.space.Orientation;
import presetatlas.space.Scaling;
import presetatlas.synth.Audio;
import presetatlas.synth.Note;
import presetatlas.synth.RenderException;
import presetatlas.synth.Renderer;
import presetatlas.testing.PluckRenderer;
import presetatlas.testing.SharedData;
import presetatlas.timbre.Listener;
import presetatlas.timbre.NoteMeasures;
import presetatlas.timbre.Quality;

class MusicalMacrosTest {
    private static Library library(String source) throws IOException {
        String path = source.startsWith(Builtins.PREFIX)
                ? source
                : SharedData.path(source).toString();
        return LibraryLoader.of(List.of(path)).load(Progress.NONE).library();
    }

    private static Macros components(Library library) {
        return MusicalMacros.global(library, Scaling.WEIGHTED, ParameterSet.NONE, Orientation.NONE);
    }

    private static MusicalMacros macros(Preset preset, Macros components, ParameterSet frozen) {
        return MusicalMacros.of(preset, components, frozen, Renderers.bundled().find(preset.schema()));
    }

    private static Preset turned(MusicalMacros macros, Quality quality, double amount) {
        return macros.apply(MacroSetting.ZERO, QualitySetting.ZERO.with(quality, amount), Progress.NONE);
    }

    private static double share(List<Boolean> cases) {
        return cases.stream().mapToInt(holds -> holds ? 1 : 0).average().orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(strings = {"builtin:fm6", "dx7/reference/voices.dx7"})
    void aStandardDeviationIsPlainlyHeardInKeyAndAtLevel(String source) throws IOException {
        Library library = library(source);
        Macros components = components(library);
        Listener judge =
                Listener.exact(Renderers.bundled().find(library.schema()).orElseThrow());
        List<Boolean> inKey = new ArrayList<>();
        List<Boolean> atLevel = new ArrayList<>();
        List<Boolean> heard = new ArrayList<>();
        for (Preset preset : library.presets().subList(0, 32)) {
            MusicalMacros macros = macros(preset, components, ParameterSet.NONE);
            NoteMeasures before = judge.hear(preset);
            for (int turn = 0; turn < 4; turn++) {
                Preset moved = macros.apply(
                        MacroSetting.ZERO.with(turn / 2, turn % 2 * 2 - 1), QualitySetting.ZERO, Progress.NONE);
                NoteMeasures after = judge.hear(moved);
                if (before.isPitched()) {
                    inKey.add(after.centsFrom(before) <= 20);
                }
                atLevel.add(Math.abs(after.level() - before.level()) <= 3);
                heard.add(after.differenceFrom(before) >= 2);
            }
        }
        assertThat(share(inKey)).isGreaterThanOrEqualTo(0.95);
        assertThat(share(atLevel)).isGreaterThanOrEqualTo(0.9);
        assertThat(share(heard)).isGreaterThan(0.5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"builtin:fm6", "dx7/reference/voices.dx7"})
    void brightnessMovesTheCentroidTheWayThatIsAsked(String source) throws IOException {
        Library library = library(source);
        Macros components = components(library);
        Listener judge =
                Listener.exact(Renderers.bundled().find(library.schema()).orElseThrow());
        List<Boolean> right = new ArrayList<>();
        for (Preset preset : library.presets().subList(0, 32)) {
            MusicalMacros macros = macros(preset, components, ParameterSet.NONE);
            for (int sign : new int[] {-1, 1}) {
                double ratio = judge.hear(turned(macros, Quality.BRIGHTNESS, 0.7 * sign))
                                .centroid()
                        / judge.hear(preset).centroid();
                right.add(sign * Math.log(ratio) / Math.log(2) >= 0.07);
            }
        }
        assertThat(share(right)).isGreaterThanOrEqualTo(0.85);
    }

    @ParameterizedTest
    @ValueSource(strings = {"builtin:fm6", "builtin:dx7"})
    void eachQualityMovesMoreThanTheOthersDo(String source) throws IOException {
        Library library = library(source);
        Macros components = components(library);
        Listener judge =
                Listener.exact(Renderers.bundled().find(library.schema()).orElseThrow());
        Map<Quality, List<Boolean>> right = new EnumMap<>(Quality.class);
        for (int i = 0; i < 30; i += 3) {
            MusicalMacros macros = macros(library.get(i), components, ParameterSet.NONE);
            macros.hearQualities(Progress.NONE);
            NoteMeasures before = judge.hear(library.get(i));
            for (Quality quality : Quality.values()) {
                for (double amount : DoubleStream.of(-0.7, 0.7)
                        .filter(way -> quality.hasRoom(before, way))
                        .toArray()) {
                    NoteMeasures after = judge.hear(turned(macros, quality, amount));
                    double own = Math.signum(amount) * quality.change(before, after);
                    right.computeIfAbsent(quality, key -> new ArrayList<>())
                            .add(own >= 0.1
                                    && Stream.of(Quality.values())
                                            .allMatch(other -> Math.abs(other.change(before, after)) <= own));
                }
            }
        }
        assertThat(right)
                .hasSize(4)
                .allSatisfy((quality, cases) ->
                        assertThat(share(cases)).as(quality.id()).isGreaterThanOrEqualTo(0.75));
    }

    @Test
    void aSynthThatNothingIsKnownOfGetsItsQualitiesByListening() {
        Library library = PluckRenderer.library();
        Preset preset = library.get(5);
        MusicalMacros macros =
                MusicalMacros.of(preset, components(library), ParameterSet.NONE, Optional.of(new PluckRenderer()));
        assertThat(macros.reach(Quality.LENGTH, 1)).isEmpty();
        macros.hearQualities(Progress.NONE);
        assertThat(turned(macros, Quality.BRIGHTNESS, 0.5).value("tone")).isGreaterThan(preset.value("tone"));
        assertThat(turned(macros, Quality.LENGTH, 0.5).value("decay")).isLessThan(preset.value("decay"));
        assertThat(turned(macros, Quality.LENGTH, 0.5).value("unused")).isEqualTo(preset.value("unused"));
        assertThat(macros.reach(Quality.ATTACK, 1)).hasValue(0);
        assertThat(turned(macros, Quality.ATTACK, 1)).isEqualTo(preset);
    }

    @Test
    void aSynthWhoseLevelDependsOnTheSampleRateIsMovedAllTheSame() {
        Renderer quieterWhenFaster = new Renderer() {
            private final Renderer pluck = new PluckRenderer();

            @Override
            public Schema schema() {
                return pluck.schema();
            }

            @Override
            public String identity() {
                return "by rate";
            }

            @Override
            public Audio render(Preset preset, Note note, int sampleRate) {
                float[] samples = pluck.render(preset, note, sampleRate).mono();
                for (int i = 0; i < samples.length; i++) {
                    samples[i] *= 24_000f / sampleRate;
                }
                return Audio.of(sampleRate, samples, samples);
            }
        };
        Library library = PluckRenderer.library();
        Preset preset = library.get(5);
        Function<Renderer, Preset> moved =
                renderer -> MusicalMacros.of(preset, components(library), ParameterSet.NONE, Optional.of(renderer))
                        .apply(MacroSetting.ZERO.with(0, 1), QualitySetting.ZERO, Progress.NONE);
        assertThat(moved.apply(quieterWhenFaster)).isNotEqualTo(preset).isEqualTo(moved.apply(new PluckRenderer()));
    }

    @Test
    void aSettingThatTheSynthCannotPlayIsPassedOverUnlessItIsThePresetsOwn() {
        Library library = PluckRenderer.library();
        Optional<Renderer> renderer = Optional.of(new PluckRenderer("1", preset -> preset.value("tone") > 0.55));
        MusicalMacros macros = MusicalMacros.of(library.get(5), components(library), ParameterSet.NONE, renderer);
        macros.hearQualities(Progress.NONE);
        assertThat(turned(macros, Quality.LENGTH, 0.5).value("decay"))
                .isLessThan(library.get(5).value("decay"));
        assertThat(turned(macros, Quality.BRIGHTNESS, 1).value("tone")).isLessThanOrEqualTo(0.55);
        MusicalMacros unplayable = MusicalMacros.of(library.get(7), components(library), ParameterSet.NONE, renderer);
        assertThatThrownBy(() -> unplayable.hearQualities(Progress.NONE)).isInstanceOf(RenderException.class);
    }

    @Test
    void noTurnMovesPitchChoicesDronesOrWhatIsFrozenAndZeroGivesThePresetBack() {
        Library library = Builtins.library("dx7");
        ParameterSet frozen = ParameterSet.where(
                library.schema(), parameter -> Set.of("output", "env1").contains(parameter.group()));
        ParameterSet kept = frozen.plus(ParameterSet.where(
                library.schema(),
                parameter -> parameter
                        .id()
                        .matches("pitch[.].*|transpose|algorithm|.*[.](mode|coarse|fine|detune|level4)")));
        Preset preset = library.get(2);
        MusicalMacros macros = macros(preset, components(library), frozen);
        Random random = new Random(2);
        for (int i = 0; i < 8; i++) {
            Preset moved = macros.apply(
                    MacroSetting.ZERO.with(i, random.nextDouble(-4, 4)),
                    QualitySetting.ZERO.with(Quality.values()[i % 4], random.nextDouble(-1, 1)),
                    Progress.NONE);
            assertThat(moved).isNotEqualTo(preset).isEqualTo(moved.withValuesOf(preset, kept));
        }
        assertThat(macros.sketch(MacroSetting.ZERO, QualitySetting.ZERO)).isEqualTo(preset);
        assertThat(macros.apply(MacroSetting.ZERO, QualitySetting.ZERO, Progress.NONE))
                .isEqualTo(preset);
    }

    @Test
    void theSameTurnGivesTheSamePresetWhateverCameBefore() {
        Library library = Builtins.library("fm6");
        Macros components = components(library);
        MacroSetting setting = MacroSetting.ZERO.with(0, 2.5).with(3, -1);
        QualitySetting qualities = QualitySetting.ZERO.with(Quality.BRIGHTNESS, 0.4);
        MusicalMacros used = macros(library.get(7), components, ParameterSet.NONE);
        AtomicInteger notes = new AtomicInteger();
        assertThatThrownBy(() -> used.hearQualities((done, total) -> {
                    if (notes.incrementAndGet() > 40) {
                        throw new CancellationException();
                    }
                }))
                .isInstanceOf(CancellationException.class);
        used.hearComponents(Progress.NONE);
        turned(used, Quality.LENGTH, -1);
        Preset exact = used.apply(setting, qualities, Progress.NONE);
        assertThat(exact)
                .isEqualTo(
                        macros(library.get(7), components, ParameterSet.NONE).apply(setting, qualities, Progress.NONE));
        assertThat(used.sketch(setting, qualities)).isEqualTo(exact);
    }

    @Test
    void aLibraryThatNothingPlaysKeepsItsTunings() throws IOException {
        Library library = library("obxf");
        Macros components = components(library);
        ParameterSet tunings =
                ParameterSet.where(library.schema(), parameter -> parameter.id().matches("Transpose|Tune|Osc.Pitch"));
        for (Preset preset : library.presets().subList(0, 20)) {
            Preset moved = macros(preset, components, ParameterSet.NONE)
                    .apply(MacroSetting.ZERO.with(0, 3).with(1, -3), QualitySetting.ZERO, Progress.NONE);
            assertThat(moved).isNotEqualTo(preset).isEqualTo(moved.withValuesOf(preset, tunings));
        }
    }
}
