package presetatlas.ui.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import presetatlas.format.Builtins;
import presetatlas.preset.Parameter;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;
import presetatlas.testing.ModularSynth;

class EditorPageTest {
    @Test
    void fm6FitsOnFourPages() {
        List<EditorPage> pages = Editors.pagesOf(Builtins.schema("fm6"));
        assertThat(pages)
                .extracting(page -> page.tab(pages))
                .containsExactly("Op 1–6", "Phase modulation", "LFO A · LFO B · Vibrato and stereo", "Envelopes");
    }

    @Test
    void dx7FitsOnFivePagesWithOneControlForEachParameter() {
        Schema schema = Builtins.schema("dx7");
        List<EditorPage> pages = Editors.pagesOf(schema);
        assertThat(pages)
                .extracting(page -> page.tab(pages))
                .containsExactly("Algorithm", "Tuning", "Envelopes", "Keyboard scaling", "LFO");
        assertOneControlEach(schema);
    }

    @Property(tries = 100, seed = "1")
    void everyParameterHasExactlyOneControl(@ForAll long seed) {
        Random random = new Random(seed);
        int groups = 1 + random.nextInt(9);
        Stream<String> ids = Stream.of(
                        IntStream.range(0, 12).mapToObj(i -> "m." + i / 4 + "." + i % 4),
                        Stream.of("attack", "decay", "sustain", "release", "curve"),
                        IntStream.range(0, random.nextInt(200)).mapToObj(i -> "p" + i))
                .flatMap(stream -> stream);
        Schema schema = Schema.of(
                "x",
                "x",
                ids.filter(id -> random.nextInt(20) > 0)
                        .map(id -> Parameter.continuous(id, -1, 1)
                                .group("g" + random.nextInt(groups))
                                .build())
                        .toList());
        assertOneControlEach(schema);
    }

    private static void assertOneControlEach(Schema schema) {
        assertThat(Editors.pagesOf(schema).stream()
                        .flatMap(page -> page.sections().stream())
                        .flatMap(section -> section.parameters().stream()))
                .containsExactlyInAnyOrderElementsOf(schema.parameters());
    }

    @Test
    void captionsDropSharedWordsButNeverLeaveABareNumber() {
        assertThat(ControlCaptions.shortened(List.of("LFO A rate", "LFO A ramp")))
                .containsExactly("Rate", "Ramp");
        assertThat(ControlCaptions.shortened(List.of("op1.leftDepth", "op1.out_level")))
                .containsExactly("Left depth", "Out level");
        assertThat(ControlCaptions.shortened(List.of("gain_1", "gain_2"))).containsExactly("Gain 1", "Gain 2");
    }

    @Test
    void aDestinationIsNamedAfterTheControlThatItMoves() {
        Preset delays = ModularSynth.SCHEMA.defaults().with("fx1.type", 1).with("fx2.type", 1);
        assertThat(Editors.pagesOf(delays.schema(), delays.parametersInUse()).stream()
                        .flatMap(page -> page.sections().stream())
                        .flatMap(section -> section.parameters().stream())
                        .filter(parameter -> parameter.id().equals("mod1.destination"))
                        .map(parameter -> parameter.choices().get(ModularSynth.DESTINATIONS.indexOf("fx1.a"))))
                .containsExactly("fx1: Time");
    }
}
