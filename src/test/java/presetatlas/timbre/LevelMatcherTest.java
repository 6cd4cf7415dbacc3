package presetatlas.timbre;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import presetatlas.catalog.Instruments;
import presetatlas.format.Builtins;
import presetatlas.preset.ParameterSet;
import presetatlas.preset.Preset;

class LevelMatcherTest {
    /** The engines with an amplifier of their own, and one whose volume is found by listening. */
    @Test
    void aPresetIsTurnedDownWithoutChangingItsTimbre() {
        for (String engine : List.of("dx7", "fm6", "brightness")) {
            Listener listener = Listener.brief(Instruments.byId(engine));
            for (Preset preset : Builtins.library(engine).presets().subList(0, 4)) {
                LevelMatcher levels = new LevelMatcher(preset, Instruments.anatomy(preset.schema()), ParameterSet.NONE);
                NoteMeasures before = listener.hear(preset);
                NoteMeasures after =
                        listener.hear(levels.amplified(preset, levels.gain(preset, before.level() - 6, listener)));
                assertThat(after.level() - before.level()).as(preset.name()).isCloseTo(-6, within(2.4));
                assertThat(after.distanceTo(before)).as(preset.name()).isLessThan(0.5);
            }
        }
    }

    @Test
    void whereTheOutputsAreFrozenADx7VoiceIsTurnedDownByItsEnvelopes() {
        Preset preset = Builtins.library("dx7").get(0);
        ParameterSet outputs = ParameterSet.where(
                preset.schema(), parameter -> parameter.group().equals("output"));
        Listener listener = Listener.brief(Instruments.byId("dx7"));
        LevelMatcher levels = new LevelMatcher(preset, Instruments.anatomy(preset.schema()), outputs);
        double level = listener.hear(preset).level() - 6;
        Preset quieter = levels.amplified(preset, levels.gain(preset, level, listener));
        assertThat(listener.hear(quieter).level()).isCloseTo(level, within(1.5));
        assertThat(quieter.withValuesOf(preset, outputs)).isEqualTo(quieter);
    }
}
