package presetatlas.synth.atoms;

import presetatlas.preset.Schema;
import presetatlas.synth.parts.Adsr;

/** Where each parameter lies among the values. */
final class AtomsIndices {
    final int size;
    final int probability;
    final int width;
    final int spread;
    final int perceptual;
    final int centre;
    final int span;
    final int bandFollow;
    final int timePeriodicity;
    final int timeRate;
    final int timeFollow;
    final int freqPeriodicity;
    final int freqPeriod;
    final int stretch;
    final int envProbability;
    final int envCentre;
    final int level;
    final int stereo;
    final int[] ampEnv;
    final int[] modEnv;

    AtomsIndices(Schema schema) {
        size = schema.size();
        probability = schema.indexOf("probability");
        width = schema.indexOf("width");
        spread = schema.indexOf("spread");
        perceptual = schema.indexOf("perceptual");
        centre = schema.indexOf("band.centre");
        span = schema.indexOf("band.span");
        bandFollow = schema.indexOf("band.follow");
        timePeriodicity = schema.indexOf("time.periodicity");
        timeRate = schema.indexOf("time.rate");
        timeFollow = schema.indexOf("time.follow");
        freqPeriodicity = schema.indexOf("freq.periodicity");
        freqPeriod = schema.indexOf("freq.period");
        stretch = schema.indexOf("freq.stretch");
        envProbability = schema.indexOf("envAmount.probability");
        envCentre = schema.indexOf("envAmount.centre");
        level = schema.indexOf("level");
        stereo = schema.indexOf("stereo");
        ampEnv = Adsr.indices(schema, "ampEnv");
        modEnv = Adsr.indices(schema, "modEnv");
    }
}
