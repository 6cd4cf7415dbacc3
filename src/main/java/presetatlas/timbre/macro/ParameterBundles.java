package presetatlas.timbre.macro;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import presetatlas.preset.Schema;

/** Parameters that are likely to belong together, told from nothing but their groups and the numbers in their ids. */
@API(status = INTERNAL)
public final class ParameterBundles {
    private ParameterBundles() {}

    /** Those of each group of the schema. */
    static List<int[]> groups(Schema schema, int[] among) {
        return bundled(among, index -> schema.parameter(index).group());
    }

    /** The same setting in each of several like parts, such as every operator's first rate. */
    public static List<int[]> rows(Schema schema, int[] among) {
        return bundled(among, index -> schema.parameter(index).id().replaceFirst("\\d+", "#"));
    }

    /** All the settings of each numbered part, such as an operator. */
    static List<int[]> parts(Schema schema, int[] among) {
        return bundled(among, index -> schema.parameter(index).id().replaceFirst("\\D*(\\d*).*", "$1"));
    }

    /** The first word of a parameter's group, which "lfoA" shares with "lfoADepth". */
    static String stem(Schema schema, int index) {
        return schema.parameter(index).group().replaceFirst("(?s)(.\\p{Ll}*).*", "$1");
    }

    private static List<int[]> bundled(int[] among, IntFunction<String> key) {
        Map<String, IntStream.Builder> bundles = new LinkedHashMap<>();
        for (int index : among) {
            bundles.computeIfAbsent(key.apply(index), name -> IntStream.builder())
                    .add(index);
        }
        return bundles.values().stream()
                .map(members -> members.build().toArray())
                .filter(members -> members.length > 1)
                .toList();
    }
}
