package presetatlas.timbre.morph;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import presetatlas.preset.Kind;
import presetatlas.preset.ParameterSet;
import presetatlas.preset.Schema;
import presetatlas.synth.Anatomy;
import presetatlas.synth.OperatorWiring;

/**
 * Parameters that cannot be averaged, and so pass whole from one sound to the next at some place between them.
 *
 * @param operator the place of the operator whose tuning and choices they are, or {@link #ALGORITHM} or {@link #OTHER}
 */
record Handover(ParameterSet parameters, int operator) {
    static final int ALGORITHM = -1;
    static final int OTHER = -2;

    /** One for each operator, then one for the algorithm, each other tuning and each other choice. */
    static List<Handover> of(Schema schema, Anatomy anatomy) {
        List<Handover> all = new ArrayList<>();
        ParameterSet choices = ParameterSet.where(schema, parameter -> parameter.kind() == Kind.CATEGORICAL);
        ParameterSet left = choices.plus(anatomy.pitch());
        OperatorWiring wiring = anatomy.operators().orElse(null);
        if (wiring != null) {
            for (int op = 0; op < wiring.count(); op++) {
                all.add(new Handover(common(left, ParameterSet.ofIndices(wiring.settings(op))), op));
            }
            if (!wiring.algorithm().isEmpty()) {
                all.add(new Handover(wiring.algorithm(), ALGORITHM));
            }
        }
        for (ParameterSet taken : Stream.concat(all.stream().map(Handover::parameters), schema.inseparable().stream())
                .toList()) {
            left = left.without(taken);
        }
        for (ParameterSet tuning : anatomy.tunings()) {
            if (!common(left, tuning).isEmpty()) {
                all.add(new Handover(common(left, tuning), OTHER));
                left = left.without(tuning);
            }
        }
        left.indices().forEach(index -> all.add(new Handover(ParameterSet.ofIndices(index), OTHER)));
        return List.copyOf(all);
    }

    private static ParameterSet common(ParameterSet one, ParameterSet other) {
        return one.without(one.without(other));
    }
}
