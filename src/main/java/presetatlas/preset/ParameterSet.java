package presetatlas.preset;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.BitSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Some of a schema's parameters, such as the frozen ones, held by index. */
public final class ParameterSet {
    /** The empty set, of any schema. */
    public static final ParameterSet NONE = new ParameterSet(new BitSet());

    private final BitSet members;

    private ParameterSet(BitSet members) {
        this.members = members;
    }

    static ParameterSet of(BitSet members) {
        return new ParameterSet((BitSet) members.clone());
    }

    @API(status = INTERNAL)
    public static ParameterSet ofIndices(int... indices) {
        BitSet members = new BitSet();
        IntStream.of(indices).forEach(members::set);
        return new ParameterSet(members);
    }

    public static ParameterSet where(Schema schema, Predicate<Parameter> test) {
        BitSet members = new BitSet();
        for (int i = 0; i < schema.size(); i++) {
            members.set(i, test.test(schema.parameter(i)));
        }
        return new ParameterSet(members);
    }

    public static ParameterSet all(Schema schema) {
        return where(schema, parameter -> true);
    }

    /** The parameters of {@link Schema#TIMBRE} or {@link Schema#TIME}. */
    public static ParameterSet section(Schema schema, String section) {
        return where(schema, parameter -> parameter.section().equals(section));
    }

    public ParameterSet plus(ParameterSet other) {
        BitSet both = (BitSet) members.clone();
        both.or(other.members);
        return new ParameterSet(both);
    }

    public ParameterSet without(ParameterSet other) {
        BitSet left = (BitSet) members.clone();
        left.andNot(other.members);
        return new ParameterSet(left);
    }

    public boolean contains(int index) {
        return members.get(index);
    }

    public boolean isEmpty() {
        return members.isEmpty();
    }

    /** The members' indices, ascending. */
    public IntStream indices() {
        return members.stream();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ParameterSet that && members.equals(that.members);
    }

    @Override
    public int hashCode() {
        return members.hashCode();
    }

    @Override
    public String toString() {
        return members.toString();
    }
}
