package presetatlas.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import presetatlas.format.Builtins;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;
import presetatlas.synth.Audio;
import presetatlas.synth.Instrument;
import presetatlas.synth.Note;
import presetatlas.synth.RenderException;
import presetatlas.synth.Renderer;
import presetatlas.synth.fm6.Fm6;
import presetatlas.testing.PluckRenderer;

class RenderersTest {
    private static final Note NOTE = Note.of(60, 100, 0.1, 0.1);
    private static final int RATE = 8000;
    private static final Schema FM6 = Builtins.schema("fm6");

    private record Scripted(Schema schema, String identity, BiFunction<Preset, Integer, float[]> samples)
            implements Renderer {
        @Override
        public Audio render(Preset preset, Note note, int sampleRate) {
            float[] mono = samples.apply(preset, note.frames(sampleRate));
            return Audio.of(sampleRate, mono, mono);
        }
    }

    private static Renderer added(Schema schema, BiFunction<Preset, Integer, float[]> samples) {
        return Renderers.bundled()
                .with(new Scripted(schema, "scripted", samples))
                .find(schema)
                .orElseThrow();
    }

    @Test
    void anAddedRendererIsPreferredAndLeavesTheBundledOnesAlone() {
        assertThat(added(FM6, (preset, frames) -> new float[frames]).identity()).isEqualTo("scripted");
        assertThat(Renderers.bundled().find(FM6)).containsSame(Instruments.byId("fm6"));
        assertThat(Renderers.bundled().with(new PluckRenderer()).find(FM6)).containsSame(Instruments.byId("fm6"));
    }

    @Test
    void anEnginesIdentityFollowsItsSoundAndNotTheObject() {
        assertThat(Fm6.instrument(FM6).identity())
                .isEqualTo(Instruments.byId("fm6").identity());
        assertThat(Instruments.ids().stream()
                        .map(Instruments::byId)
                        .map(Instrument::identity)
                        .map(identity -> identity.substring(identity.indexOf('-'))))
                .doesNotHaveDuplicates();
    }

    @Test
    void aBreachOfTheContractNamesTheRendererAndThePreset() {
        List<Preset> presets = PluckRenderer.library().presets();
        List<BiFunction<Preset, Integer, float[]>> faults = List.of(
                (preset, frames) -> new float[frames - 1],
                (preset, frames) -> new float[] {Float.NaN},
                (preset, frames) -> {
                    throw new IllegalStateException("no licence");
                });
        for (BiFunction<Preset, Integer, float[]> fault : faults) {
            Renderer renderer = added(
                    PluckRenderer.SCHEMA,
                    (preset, frames) ->
                            preset.name().equals("Pluck 9") ? fault.apply(preset, frames) : new float[frames]);
            assertThatThrownBy(() -> renderer.renderEach(presets, NOTE, RATE, (preset, audio) -> audio))
                    .isInstanceOf(RenderException.class)
                    .hasMessageStartingWith("pluck cannot play 'Pluck 9': ");
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> renderer.render(presets.get(0), NOTE, 5))
                    .withMessageContaining("rate must be");
        }
    }

    @Test
    void capabilitiesTellRenderingFromLivePlayAndPictures() {
        Renderers renderers = Renderers.bundled().with(new PluckRenderer());
        assertThat(Capabilities.of(FM6, renderers)).isEqualTo(new Capabilities(true, true, false));
        assertThat(Capabilities.of(PluckRenderer.SCHEMA, renderers)).isEqualTo(new Capabilities(true, false, false));
        assertThat(Capabilities.of(Builtins.schema("image"), renderers).wording("hear", "see"))
                .isEqualTo("see");
        assertThat(Capabilities.of(Builtins.schema("speakers"), renderers).wording("hear", "see"))
                .isEqualTo("hear");
    }
}
