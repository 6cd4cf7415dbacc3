package presetatlas.format.amsynth;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import presetatlas.format.FormatException;
import presetatlas.format.internal.FormatReader;
import presetatlas.format.internal.Notes;
import presetatlas.format.internal.Reading;
import presetatlas.format.internal.Source;
import presetatlas.format.internal.SynthSchemas;
import presetatlas.format.internal.Values;
import presetatlas.preset.Library;
import presetatlas.preset.Parameter;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;
import presetatlas.progress.Progress;

/** Reads amsynth's banks and exported presets: a header, then a line for each name and each value. */
public final class AmsynthReader implements FormatReader {
    private static final Pattern START = Pattern.compile(
            "(?i)\\s*+(?:amSynth(?:1\\.0preset)?\\s++(?:<|#|EOF|\\z)|(?:[^\\r\\n{\\[,;]{0,200}+\\R\\s*+){0,3}<preset>\\s*+<name>)");
    private static final Pattern PRESET = Pattern.compile("(?is)\\s*+<preset>\\s*+<name>\\s?(.*)");
    private static final Pattern PARAMETER = Pattern.compile("(?is)<parameter>\\h*+(\\H++)\\h*+(.*)");
    private static final Pattern HEADER = Pattern.compile("(?i)amSynth(1\\.0preset)?|");

    /** Every version of amsynth that wrote the known banks had this many; those after them came later. */
    private static final int OLDEST_SIZE = 31;

    private static final int MAX_PRESETS = 100_000;
    private static final int MAX_UNKNOWN = 256;

    @Override
    public boolean recognises(Source source) {
        return source.isText() && START.matcher(source.text()).lookingAt();
    }

    /** Its banks have two extensions, as in "Pads.amSynth.bank". */
    @API(status = INTERNAL)
    @Override
    public String bankName(Source source) {
        return source.stem().replaceFirst("(?i)\\.amsynth$", "");
    }

    @Override
    public Reading read(Source source, @Nullable Schema schema, Notes notes, Progress progress) throws IOException {
        List<Preset> presets = new ArrayList<>();
        Draft draft = null;
        boolean ended = false;
        int number = 0;
        for (var lines = source.text().lines().iterator(); lines.hasNext(); ) {
            String line = lines.next();
            String bare = line.strip();
            number++;
            String where = source.name() + ": line " + number;
            Matcher start = PRESET.matcher(line);
            Matcher parameter = PARAMETER.matcher(bare);
            if (start.matches()) {
                progress.report(presets.size(), 0);
                if (draft != null) {
                    presets.add(draft.finish(source, notes));
                }
                if (presets.size() == MAX_PRESETS) {
                    throw new FormatException(
                            where, "the bank holds more than the limit of " + MAX_PRESETS + " presets");
                }
                draft = new Draft(start.group(1), where);
                ended = false;
            } else if (parameter.matches()) {
                if (draft == null) {
                    throw new FormatException(where, "a parameter comes before the first '<preset> <name>' line");
                }
                draft.set(parameter.group(1), parameter.group(2), where, notes);
            } else if (bare.equalsIgnoreCase("EOF")) {
                ended = true;
            } else if (!HEADER.matcher(bare).matches()) {
                notes.add(
                        "lines were passed over",
                        () -> where + ": " + Notes.quote(bare) + " is no preset or parameter and was passed over");
            }
        }
        if (draft != null) {
            presets.add(draft.finish(source, notes));
        }
        if (!ended && !source.text().stripLeading().startsWith("amSynth1.0preset")) {
            notes.add(
                    "banks had no end",
                    () -> source.name() + ": there is no EOF line; the bank may have been cut short");
        }
        return SynthSchemas.reading(Library.of(Amsynth.schema(), presets), schema, source);
    }

    /** A preset whose lines are still arriving. */
    private static final class Draft {
        private final Schema schema = Amsynth.schema();
        private final double[] values = new double[schema.size()];
        private final Map<String, String> kept = new LinkedHashMap<>();
        private final String name;
        private final String place;

        Draft(String name, String place) {
            this.name = name;
            this.place = place;
            Arrays.fill(values, Double.NaN);
        }

        void set(String given, String text, String where, Notes notes) throws FormatException {
            String id = given.toLowerCase(Locale.ROOT);
            // amsynth has no thousands, so a comma can only be a decimal one.
            String spelt = text.replace(',', '.').replace('E', 'e');
            double number = Values.number(spelt);
            if (!Double.isFinite(number)) {
                throw new FormatException(where, Notes.quote(given) + ": " + Notes.quote(text) + " is not a number");
            }
            if (!schema.has(id)) {
                if (kept.size() > MAX_UNKNOWN) {
                    throw new FormatException(where, "the preset has more than " + MAX_UNKNOWN + " unknown parameters");
                }
                notes.add(
                        "unknown parameters were kept",
                        () -> where + ": the unknown parameter " + Notes.quote(given)
                                + " is only kept for writing back");
                kept.put(given, spelt);
                return;
            }
            int index = schema.indexOf(id);
            Parameter parameter = schema.parameter(index);
            if (!Double.isNaN(values[index])) {
                notes.add(
                        "parameters were given twice",
                        () -> where + ": " + id + " is given twice; the last one counts");
            }
            // amsynth itself rounds switches without a word, and its own banks hold fractions for them.
            boolean inRange = number >= parameter.min() && number <= parameter.max();
            values[index] = inRange ? parameter.constrain(number) : Values.admit(parameter, number, () -> where, notes);
            kept.remove(id);
            if (!Amsynth.text(values[index]).equals(spelt)) {
                kept.put(id, spelt);
            }
        }

        Preset finish(Source source, Notes notes) {
            List<String> missing = new ArrayList<>();
            for (int i = 0; i < values.length; i++) {
                if (Double.isNaN(values[i])) {
                    kept.put(schema.parameter(i).id(), "");
                    if (i < OLDEST_SIZE) {
                        missing.add(schema.parameter(i).id());
                    }
                }
            }
            if (!missing.isEmpty()) {
                notes.add(
                        "presets lacked parameters",
                        () -> place + ": " + Notes.quote(name) + " lacks " + Notes.list(missing)
                                + "; amsynth's defaults were taken");
            }
            if (!name.equals(name.strip())) {
                kept.put(Amsynth.NAME, name);
            }
            Map<String, String> metadata = new HashMap<>(Map.of("bank", source.stem()));
            if (!kept.isEmpty()) {
                metadata.put(
                        Amsynth.KEPT,
                        kept.entrySet().stream()
                                .map(entry ->
                                        entry.getKey() + (entry.getValue().isEmpty() ? "" : " " + entry.getValue()))
                                .collect(Collectors.joining("\n")));
            }
            return Preset.of(schema, name.strip(), values).withMetadata(metadata);
        }
    }
}
