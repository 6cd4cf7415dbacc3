package presetatlas.host.pairing;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import presetatlas.preset.Schema;

/** What the plain English words in a parameter's name say about it. */
final class ParameterWords {
    private static final Pattern BETWEEN_WORDS =
            Pattern.compile("[^A-Za-z0-9]+|(?<=[a-z])(?=[A-Z])|(?<=\\D)(?=\\d)|(?<=\\d)(?=\\D)");

    private static final Set<String> OSCILLATOR = Set.of("osc", "oscillator", "vco", "dco", "o");
    private static final Set<String> OPERATOR = Set.of("op", "operator");
    private static final Set<String> LFO = Set.of("lfo", "vibrato", "tremolo");
    private static final Set<String> ENVELOPE = Set.of("env", "envelope", "eg", "adsr");
    private static final Set<String> STAGE =
            Set.of("attack", "att", "atk", "decay", "dec", "sustain", "sus", "release", "rel", "hold");
    private static final Set<String> FILTER =
            Set.of("filter", "flt", "vcf", "dcf", "cutoff", "resonance", "reso", "res");
    private static final Set<String> EFFECT =
            Set.of("fx", "reverb", "echo", "chorus", "flanger", "phaser", "distortion", "eq", "compressor");
    private static final Set<String> GLIDE = Set.of("glide", "gld", "portamento", "porta");
    private static final Set<String> TIMING = Set.of("time", "rate", "speed", "delay", "fade");
    private static final Set<String> PITCH = Set.of(
            "octave",
            "oct",
            "transpose",
            "xpose",
            "semitone",
            "semitones",
            "semi",
            "tune",
            "tuning",
            "detune",
            "finetune",
            "coarse",
            "fine",
            "cents",
            "pitch");
    /** With one of these, a word for pitch is about moving or spreading it. */
    private static final Set<String> INDIRECT = Set.of(
            "bend",
            "pbend",
            "wheel",
            "vel",
            "velocity",
            "depth",
            "amount",
            "amt",
            "sens",
            "track",
            "follow",
            "scale",
            "unison",
            "spread",
            "random",
            "drift",
            "arp",
            "slope");

    private final List<String> words;

    ParameterWords(String name) {
        words = BETWEEN_WORDS
                .splitAsStream(name)
                .filter(word -> !word.isEmpty())
                .map(word -> word.toLowerCase(Locale.ROOT))
                .toList();
    }

    private boolean has(Set<String> kind) {
        return words.stream().anyMatch(kind::contains);
    }

    /** The label, with the number that follows the first word of that kind. */
    private String numbered(String label, Set<String> kind) {
        for (int i = 0; i + 1 < words.size(); i++) {
            if (kind.contains(words.get(i))) {
                return words.get(i + 1).matches("\\d{1,2}") ? label + " " + words.get(i + 1) : label;
            }
        }
        return label;
    }

    private boolean isOfEnvelope() {
        return has(ENVELOPE) || has(STAGE);
    }

    /** The label of its group. */
    String group() {
        if (has(EFFECT)) {
            return "Effects";
        } else if (has(OPERATOR)) {
            return numbered("Operator", OPERATOR);
        } else if (has(LFO)) {
            return numbered("LFO", LFO);
        } else if (isOfEnvelope()) {
            String of = has(FILTER) ? "Filter envelope" : words.contains("mod") ? "Mod envelope" : "Envelope";
            return has(FILTER) && !has(STAGE) && !numbered("", ENVELOPE).isEmpty()
                    ? numbered("Envelope", ENVELOPE)
                    : numbered(of, ENVELOPE);
        } else if (has(FILTER)) {
            return numbered("Filter", FILTER);
        } else if (has(OSCILLATOR)) {
            return numbered("Oscillator", OSCILLATOR);
        }
        return has(PITCH) || has(GLIDE) ? "Pitch" : "Main";
    }

    String section() {
        return isOfEnvelope() || has(LFO) || has(GLIDE) || has(TIMING) ? Schema.TIME : Schema.TIMBRE;
    }

    /** Whether it plainly sets a pitch, and so sounds sour between two presets' values. */
    boolean setsPitch() {
        boolean named = has(PITCH)
                || (has(OSCILLATOR) && words.contains("range"))
                || (has(OPERATOR) && words.contains("ratio"));
        return named && section().equals(Schema.TIMBRE) && !has(INDIRECT) && !has(FILTER) && !has(EFFECT);
    }
}
