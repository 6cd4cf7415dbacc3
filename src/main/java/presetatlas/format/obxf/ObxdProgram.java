package presetatlas.format.obxf;

import static java.util.Map.entry;
import static presetatlas.math.Bounds.clamp;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import presetatlas.format.FormatException;
import presetatlas.format.internal.Notes;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;

/** One OB-Xd program, whose controls are numbered and run from 0 to 1, and the OB-Xf settings that sound like it. */
final class ObxdProgram {
    private static final int CONTROLS = 80;

    /** Places that hold no setting, and in old banks whatever was in memory. */
    private static final List<Integer> NOT_CONTROLS = List.of(0, 1, 70, 71);

    /** Runs of controls that mean the same in both synths, by the number of the first. */
    private static final Map<Integer, List<String>> ALIKE = Map.ofEntries(
            entry(2, List.of("Volume")),
            entry(4, List.of("Tune")),
            entry(7, List.of("BendOsc2Only", "EnvLegatoMode")),
            entry(10, List.of("VelToFilterEnv", "VelToAmpEnv")),
            entry(13, List.of("Portamento", "Unison")),
            entry(16, List.of("Osc2Detune")),
            entry(21, List.of("LFO1ModAmount1", "LFO1ModAmount2")),
            entry(28, List.of("OscSync")),
            entry(33, List.of("Osc1SawWave", "Osc1PulseWave", "Osc2SawWave", "Osc2PulseWave")),
            entry(37, List.of("OscPW", "OscBrightness")),
            entry(40, List.of("Osc1Mix", "Osc2Mix")),
            entry(43, List.of("FilterKeyFollow", "FilterCutoff", "FilterResonance", "FilterMode")),
            entry(47, List.of("HQMode", "Filter2PoleBPBlend", "Filter4PoleMode", "FilterEnvAmount")),
            entry(52, List.of("AmpEnvDecay", "AmpEnvSustain", "AmpEnvRelease")),
            entry(56, List.of("FilterEnvDecay", "FilterEnvSustain", "FilterEnvRelease")),
            entry(59, List.of("EnvelopeSlop", "FilterSlop", "PortamentoSlop")),
            entry(62, List.of("PanVoice1", "PanVoice2", "PanVoice3", "PanVoice4")),
            entry(66, List.of("PanVoice5", "PanVoice6", "PanVoice7", "PanVoice8")),
            entry(74, List.of("EnvToPWBothOscs", "EnvToPitchBothOscs", "FilterEnvInvert")),
            entry(78, List.of("LevelSlop", "Filter2PolePush")));

    /** Controls whose curve or range differs: what the knob gives in OB-Xd, then in OB-Xf. */
    private static final List<Rescaled> RESCALED = List.of(
            new Rescaled(9, "VibratoRate", new Law(3, 10, 19), new Law(2, 12, 0)),
            new Rescaled(15, "UnisonDetune", new Law(0.001, 0.9, 19), new Law(0.001, 1, 19)),
            new Rescaled(17, "LFO1Rate", new Law(0, 50, 120), new Law(0, 250, 3775)),
            new Rescaled(29, "OscCrossmod", new Law(0, 24, 0), new Law(0, 48, 0)),
            new Rescaled(39, "EnvToPitchAmount", new Law(0, 36, 0), new Law(0, 40, 0)),
            new Rescaled(42, "NoiseMix", new Law(0, 1, 35), new Law(0, 1, 0)),
            // OB-Xd's attacks last a third of their nominal time.
            new Rescaled(51, "AmpEnvAttack", new Law(4 / 3.0, 20_000, 900), new Law(4, 60_000, 900)),
            new Rescaled(55, "FilterEnvAttack", new Law(1 / 3.0, 20_000, 900), new Law(1, 60_000, 900)),
            new Rescaled(73, "EnvToPWAmount", new Law(0, 0.85, 0), new Law(0, 0.95 / 0.9, 0)),
            new Rescaled(77, "Osc2PWOffset", new Law(0, 0.75, 0), new Law(0, 0.95, 0)));

    private static final int VOICES = 3;
    private static final int OCTAVE = 5;
    private static final int WIDE_BEND = 6;
    private static final int LAST_NOTE_PRIORITY = 12;
    private static final int LFO_RATE = 17;
    private static final int FIRST_LFO_WAVE = 18;
    private static final int FIRST_LFO_TARGET = 23;
    private static final int FIRST_OSC_PITCH = 30;
    private static final int WHOLE_SEMITONES = 32;
    private static final int LFO_SYNC = 72;

    private static final List<String> LFO_TARGETS =
            List.of("Osc1Pitch", "Osc2Pitch", "FilterCutoff", "Osc1PW", "Osc2PW");

    /** Where OB-Xd's nine note lengths are among OB-Xf's 21. */
    private static final List<Integer> SYNCED_RATES = List.of(1, 4, 5, 7, 10, 11, 13, 15, 16);

    private static final double LAST_SYNCED_RATE = 20;

    /** Floats, as in the synths: a step is taken by cutting off a fraction, so the last digit counts. */
    private final float[] controls;

    private final int mostVoices;

    /** From {@code low} to {@code high} along an exponential that is steeper with {@code bend}, and straight at 0. */
    private record Law(double low, double high, double bend) {
        double at(double knob) {
            return low + (high - low) * (bend == 0 ? knob : Math.expm1(knob * Math.log1p(bend)) / bend);
        }

        double knobFor(double value) {
            double share = clamp((value - low) / (high - low), 0, 1);
            return bend == 0 ? share : Math.log1p(share * bend) / Math.log1p(bend);
        }
    }

    private record Rescaled(int control, String id, Law from, Law to) {}

    private ObxdProgram(float[] controls, int mostVoices) {
        this.controls = controls;
        this.mostVoices = mostVoices;
    }

    /** A control that an early version did not have is 0. */
    static ObxdProgram read(Map<String, String> attributes, String source, String place, Notes notes)
            throws FormatException {
        float[] controls = new float[CONTROLS];
        boolean any = false;
        for (int i = 0; i < CONTROLS; i++) {
            String key = "Val_" + i;
            String text = attributes.getOrDefault(key, attributes.get(JuceXml.BEFORE_NUMBER + i));
            if (text != null && !NOT_CONTROLS.contains(i)) {
                controls[i] = (float) NormalisedValues.admit(text, source, () -> place + ", " + key, notes);
                any = true;
            }
        }
        if (!any) {
            throw new FormatException(source, place + " holds none of OB-Xd's parameters");
        }
        return new ObxdProgram(controls, attributes.containsKey(Fxp.VOICE_COUNT) ? 32 : 8);
    }

    /** Whatever OB-Xd lacks has OB-Xf's default. */
    Preset imported(String name) {
        Map<String, Double> knobs = new HashMap<>();
        ALIKE.forEach((first, ids) -> {
            for (int i = 0; i < ids.size(); i++) {
                knobs.put(ids.get(i), (double) controls[first + i]);
            }
        });
        RESCALED.forEach(one -> knobs.put(one.id(), one.to().knobFor(one.from().at(controls[one.control()]))));
        putLfo(knobs);
        Schema schema = NormalisedValues.schema();
        double[] values = schema.defaults().toArray();
        knobs.forEach((id, knob) -> {
            int index = schema.indexOf(id);
            values[index] = NormalisedValues.value(schema.parameter(index), knob.floatValue());
        });
        int bend = controls[WIDE_BEND] > 0.5 ? 12 : 2;
        return tuned(Preset.of(schema, name, values))
                .with("Polyphony", Math.round(controls[VOICES] * mostVoices / 32 * 31))
                .with("NotePriority", controls[LAST_NOTE_PRIORITY] > 0.5 ? 0 : 1)
                .with("PitchBendUp", bend)
                .with("PitchBendDown", bend);
    }

    private void putLfo(Map<String, Double> knobs) {
        if (controls[LFO_SYNC] > 0.5) {
            knobs.put("LFO1TempoSync", 1.0);
            int length = (int) (controls[LFO_RATE] * (SYNCED_RATES.size() - 1));
            knobs.put("LFO1Rate", SYNCED_RATES.get(length) / LAST_SYNCED_RATE);
        }
        // OB-Xf's wave knobs are silent at the centre, and its targets are off, on and inverted.
        for (int i = 0; i < 3; i++) {
            knobs.put("LFO1Wave" + (i + 1), controls[FIRST_LFO_WAVE + i] >= 0.5 ? 0 : 0.5);
        }
        for (int i = 0; i < LFO_TARGETS.size(); i++) {
            knobs.put("LFO1To" + LFO_TARGETS.get(i), controls[FIRST_LFO_TARGET + i] >= 0.5 ? 0.5 : 0);
        }
    }

    /** OB-Xd sounds an octave higher. Where the transposition cannot go so far, the oscillators do if both can. */
    private Preset tuned(Preset preset) {
        int transpose = 12 * (Math.round(controls[OCTAVE] * 4) - 1);
        float[] semitones = {controls[FIRST_OSC_PITCH] * 48, controls[FIRST_OSC_PITCH + 1] * 48};
        int raised = transpose > 24 && Math.max(semitones[0], semitones[1]) <= 36 ? 12 : 0;
        Preset tuned = preset.with("Transpose", transpose);
        for (int i = 0; i < semitones.length; i++) {
            float pitch = semitones[i] + raised;
            float heard = controls[WHOLE_SEMITONES] > 0.5 ? (float) Math.floor(pitch) : pitch;
            tuned = tuned.with("Osc" + (i + 1) + "Pitch", heard / 48);
        }
        return tuned;
    }
}
