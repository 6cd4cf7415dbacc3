package presetatlas.ui.edit;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JComponent;
import presetatlas.preset.Parameter;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;
import presetatlas.ui.picture.Dx7Pictures;
import presetatlas.ui.picture.Envelope;

/** The pages of a DX7 voice, in the order in which one is usually programmed. */
final class Dx7Pages {
    private static final List<Integer> OPERATORS =
            IntStream.rangeClosed(1, 6).boxed().toList();

    private Dx7Pages() {}

    static List<EditorPage> of(Schema schema) {
        EditorSection algorithm = new EditorSection.Pictured(
                "Algorithm", Dx7Pictures::algorithm, named(schema, "algorithm", "feedback", "transpose", "oscSync"));
        EditorSection levels =
                table(schema, "Levels", List.of("Output", "Velocity"), List.of(), "output", "velocitySens");
        EditorSection tuning = table(
                schema,
                "Tuning",
                List.of("Mode", "Coarse", "Fine", "Detune"),
                each(Dx7Pictures::frequency),
                "mode",
                "coarse",
                "fine",
                "detune");
        EditorSection scaling = table(
                schema,
                "Keyboard scaling",
                List.of("Break point", "Left depth", "Left curve", "Right depth", "Right curve", "Rate scaling"),
                each(Dx7Pictures::scaling),
                "breakPoint",
                "leftDepth",
                "leftCurve",
                "rightDepth",
                "rightCurve",
                "rateScaling");
        EditorSection lfo = new EditorSection.Pictured(
                "LFO",
                Dx7Pictures::lfo,
                named(
                        schema,
                        "lfo.wave",
                        "lfo.sync",
                        "lfo.speed",
                        "lfo.delay",
                        "lfo.pitchDepth",
                        "pitchModSens",
                        "lfo.ampDepth"));
        EditorSection tremolo = table(schema, "Tremolo", List.of("Amp sensitivity"), List.of(), "ampModSens");
        EditorSection envelopes = new EditorSection.Shapes(Envelope.in(schema));
        return Stream.of(
                        List.of(algorithm, levels),
                        List.of(tuning),
                        List.of(envelopes),
                        List.of(scaling),
                        List.of(lfo, tremolo))
                .filter(sections -> !sections.get(0).parameters().isEmpty())
                .map(EditorPage::new)
                .toList();
    }

    private static List<Parameter> named(Schema schema, String... ids) {
        return Stream.of(ids).map(id -> schema.parameter(schema.indexOf(id))).toList();
    }

    private static List<Function<Supplier<Preset>, JComponent>> each(
            BiFunction<Integer, Supplier<Preset>, JComponent> picture) {
        return OPERATORS.stream()
                .<Function<Supplier<Preset>, JComponent>>map(operator -> sound -> picture.apply(operator, sound))
                .toList();
    }

    private static EditorSection table(
            Schema schema,
            String title,
            List<String> rows,
            List<Function<Supplier<Preset>, JComponent>> pictures,
            String... fields) {
        String[] ids = Stream.of(fields)
                .flatMap(field -> OPERATORS.stream().map(operator -> "op" + operator + "." + field))
                .toArray(String[]::new);
        return new EditorSection.Parts(
                title,
                rows,
                OPERATORS.stream().map(operator -> "Op " + operator).toList(),
                named(schema, ids),
                pictures);
    }
}
