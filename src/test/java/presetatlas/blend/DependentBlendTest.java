package presetatlas.blend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static presetatlas.testing.ModularSynth.SCHEMA;
import static presetatlas.testing.ModularSynth.routed;
import static presetatlas.testing.ModularSynth.routings;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import presetatlas.preset.Library;
import presetatlas.preset.ParameterSet;
import presetatlas.preset.Preset;
import presetatlas.space.Pca;
import presetatlas.space.Point;
import presetatlas.space.Scaling;
import presetatlas.testing.ModularSynth;

class DependentBlendTest {
    private static final Preset OFF = SCHEMA.defaults();

    private static Preset blend(Preset a, Preset b, Preset c, double ofB, double ofC) {
        double ofA = 1 - ofB - ofC;
        return Pad.of(a, b, c)
                .at(new Point(ofB * Pad.B.x() + ofC * Pad.C.x(), ofA * Pad.A.y() + (ofB + ofC) * Pad.B.y()))
                .preset();
    }

    @Test
    void aRoutingIsMixedWithItselfInAnySlotAndOthersFadeIn() {
        Preset a = routed(OFF, 1, "lfo", "pitch", 0.8);
        Preset b = routed(routed(OFF, 1, "wheel", "pan", 1), 3, "lfo", "pitch", 0.4);
        Preset c = routed(OFF, 1, "envelope", "cutoff", -0.5);
        assertThat(routings(blend(a, b, c, 0.25, 0.25)))
                .containsExactly("lfo>pitch 0.5", "wheel>pan 0.25", "envelope>cutoff -0.125");
    }

    @Test
    void beyondACornerARoutingThatItLacksStaysOut() {
        assertThat(routings(blend(OFF, routed(OFF, 1, "lfo", "pitch", 1), OFF, -0.5, 0)))
                .isEmpty();
    }

    @Test
    void whenTheSlotsRunOutTheWeakestAreLeft() {
        Preset a = routed(routed(routed(OFF, 1, "lfo", "pitch", 1), 2, "lfo", "pan", 1), 4, "lfo", "level", 1);
        Preset b = routed(routed(OFF, 1, "wheel", "pan", 0.5), 2, "wheel", "width", -1);
        assertThat(routings(blend(a, b, a, 0.25, 0)))
                .containsExactly("lfo>pitch 0.75", "lfo>pan 0.75", "wheel>width -0.25", "lfo>level 0.75");
    }

    @Test
    void aDestinationThatWouldMeanSomethingElseIsNotCarriedOver() {
        Preset delay = OFF.with("fx1.type", 1);
        Preset b = routed(routed(OFF.with("fx1.type", 2), 1, "lfo", "fx1.a", 1), 2, "wheel", "mod1.amount", 1);
        assertThat(routings(blend(delay, b, routed(delay, 1, "lfo", "fx1.a", 0.5), 0.25, 0.25)))
                .containsExactly("lfo>fx1.a 0.125");
    }

    @Test
    void aModuleIsMixedOnlyWithinItsType() {
        Preset delay = OFF.with("fx1.type", 1);
        Preset crusher = OFF.with("fx1.type", 2).with("fx1.a", 4);
        Preset mixed = blend(delay.with("fx1.a", 400), crusher, delay.with("fx1.a", 800), 0.25, 0.25);
        assertThat(mixed.value("fx1.type")).isEqualTo(1);
        assertThat(mixed.value("fx1.a")).isCloseTo(500, within(1e-9));
        assertThat(blend(delay, crusher, delay, 0.4, 0.3).value("fx1.a")).isEqualTo(4);
    }

    @Property(tries = 40, seed = "7")
    void cornersComeBackExactlyAndSuggestionsInventNoRouting(@ForAll long seed) {
        Library library = ModularSynth.random(6, seed);
        Pad pad = Pad.of(library.get(0), library.get(1), library.get(2));
        assertThat(pad.at(Pad.A).preset().toArray()).isEqualTo(pad.a().toArray());
        assertThat(pad.at(Pad.B).preset().toArray()).isEqualTo(pad.b().toArray());
        assertThat(pad.at(Pad.C).preset().toArray()).isEqualTo(pad.c().toArray());
        for (Generator generator : List.of(ClassicGenerator.standard(), GuidedGenerator.standard())) {
            Pad next = Blending.start(pad.a(), pad.b(), pad.c(), library, Pca.fit(library, Scaling.WEIGHTED), seed)
                    .using(generator)
                    .click(new Point(0.2, 0.1), ParameterSet.NONE)
                    .pad();
            assertThat(library.plus(next.a()).presets().stream().map(ModularSynth::routings))
                    .contains(routings(next.b()), routings(next.c()));
        }
    }
}
