package presetatlas.ui.edit;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.swing.JComponent;
import presetatlas.preset.Parameter;
import presetatlas.preset.Preset;
import presetatlas.ui.picture.Envelope;

/** Parameters that are shown together, and the way in which they are shown. */
sealed interface EditorSection {
    String title();

    List<Parameter> parameters();

    /** Captioned knobs, in rows. */
    record Knobs(String title, List<Parameter> parameters) implements EditorSection {}

    /** Knobs with a column for each interchangeable part. The parameters run row by row. Each column may have a picture under its heading. */
    record Parts(
            String title,
            List<String> rows,
            List<String> columns,
            List<Parameter> parameters,
            List<Function<Supplier<Preset>, JComponent>> pictures)
            implements EditorSection {}

    /** Parameters with ids {@code x.i.j}, row by row. */
    record Grid(String title, List<Integer> rows, List<Integer> columns, List<Parameter> parameters)
            implements EditorSection {}

    /** An envelope's picture beside its knobs. */
    record Shape(Envelope envelope) implements EditorSection {
        @Override
        public String title() {
            return envelope.title();
        }

        @Override
        public List<Parameter> parameters() {
            return envelope.parameters();
        }
    }

    /** More envelopes than fit a page, of which one is shown at a time. */
    record Shapes(List<Envelope> envelopes) implements EditorSection {
        @Override
        public String title() {
            return "Envelopes";
        }

        @Override
        public List<Parameter> parameters() {
            return envelopes.stream()
                    .flatMap(envelope -> envelope.parameters().stream())
                    .toList();
        }
    }

    /** A picture, made from the sound that is shown, beside the knobs that change it. */
    record Pictured(String title, Function<Supplier<Preset>, JComponent> picture, List<Parameter> parameters)
            implements EditorSection {}
}
