package presetatlas.synth.fm6;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import presetatlas.preset.Schema;
import presetatlas.synth.parts.Adsr;

/** Where each parameter lies among a schema's values, looked up once so that voices need no ids. */
final class Fm6Indices {
    /** By the operator modulated, then by the one that modulates it. */
    final int[][] pm;

    final int[] coarse;
    final int[] fine;
    final int[] level;
    final int[] envAmount;
    final int[] lfoADepth;
    final int[] lfoBDepth;
    final int[] lfoA;
    final int[] lfoB;
    final int[] ampEnv;
    final int[] modEnv;
    final int[] vibrato;
    final int stereo;

    /** The groups, other than the matrix, that have one parameter for each operator. */
    final int[][] ownSettings;

    Fm6Indices(Schema schema) {
        pm = IntStream.rangeClosed(1, Fm6.OPERATORS)
                .mapToObj(i -> perOperator(schema, "pm." + i))
                .toArray(int[][]::new);
        coarse = perOperator(schema, "coarse");
        fine = perOperator(schema, "fine");
        level = perOperator(schema, "level");
        envAmount = perOperator(schema, "envAmount");
        lfoADepth = perOperator(schema, "lfoADepth");
        lfoBDepth = perOperator(schema, "lfoBDepth");
        lfoA = group(schema, "lfoA", "rate", "amp", "spread");
        lfoB = group(schema, "lfoB", "rate", "amp", "width");
        ampEnv = Adsr.indices(schema, "ampEnv");
        modEnv = Adsr.indices(schema, "modEnv");
        vibrato = group(schema, "vibrato", "startRate", "endRate", "startDepth", "endDepth", "time");
        stereo = schema.indexOf("stereo");
        ownSettings = new int[][] {coarse, fine, level, envAmount, lfoADepth, lfoBDepth};
    }

    private static int[] perOperator(Schema schema, String prefix) {
        return group(schema, prefix, "1", "2", "3", "4", "5", "6");
    }

    private static int[] group(Schema schema, String prefix, String... names) {
        return Stream.of(names)
                .mapToInt(name -> schema.indexOf(prefix + "." + name))
                .toArray();
    }
}
