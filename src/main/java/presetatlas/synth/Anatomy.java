package presetatlas.synth;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.apiguardian.api.API;
import presetatlas.preset.ParameterSet;
import presetatlas.preset.Schema;

/**
 * What an engine knows of its parameters beyond their schema, so that macros and blends can keep a sound in key and at
 * level. Whatever is absent here is found by listening, or done without.
 *
 * @param tunings the sets of parameters that together set a pitch, the schema's own among them
 * @param drones the parameters that, once raised, keep a note sounding for ever
 */
@API(status = INTERNAL)
public record Anatomy(
        List<ParameterSet> tunings,
        ParameterSet drones,
        Optional<Amplifier> amplifier,
        Optional<OperatorWiring> operators) {
    /** No more than the schema says. */
    public static Anatomy of(Schema schema) {
        return new Anatomy(schema.tunings(), ParameterSet.NONE, Optional.empty(), Optional.empty());
    }

    /** A copy with one more tuning, which takes in any that it overlaps. */
    public Anatomy withTuning(Schema schema, Predicate<String> ids) {
        ParameterSet tuning = ParameterSet.where(schema, parameter -> ids.test(parameter.id()));
        List<ParameterSet> all = new ArrayList<>();
        for (ParameterSet other : tunings) {
            if (other.indices().anyMatch(tuning::contains)) {
                tuning = tuning.plus(other);
            } else {
                all.add(other);
            }
        }
        all.add(tuning);
        return new Anatomy(List.copyOf(all), drones, amplifier, operators);
    }

    /** A copy whose amplifier is {@linkplain Amplifier#forcing forcing}. */
    public Anatomy forcing() {
        return new Anatomy(tunings, drones, amplifier.map(Amplifier::forcing), operators);
    }

    /** Every parameter that is in a tuning. */
    public ParameterSet pitch() {
        return tunings.stream().reduce(ParameterSet.NONE, ParameterSet::plus);
    }
}
