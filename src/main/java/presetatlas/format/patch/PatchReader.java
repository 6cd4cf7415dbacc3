package presetatlas.format.patch;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import presetatlas.format.FormatException;
import presetatlas.format.internal.Kept;
import presetatlas.format.internal.Limits;
import presetatlas.format.internal.Notes;
import presetatlas.format.internal.Reading;
import presetatlas.format.internal.Source;
import presetatlas.format.internal.Values;
import presetatlas.preset.Library;
import presetatlas.preset.Parameter;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;
import presetatlas.progress.Progress;

/** Reads a JSON file that is one preset, or an array of them. */
public final class PatchReader {
    /** The metadata key of the name that the preset was read under, which tells whether it has been renamed. */
    static final String READ_AS = "_name";

    private static final Pattern CREDIT = Pattern.compile(
            "(?i)(?:(?:meta|metadata|info)\\.)?(author|licen[cs]e|comments?|description|synth_version)");
    private static final Pattern CATEGORY =
            Pattern.compile("(?i)(?:(?:meta|metadata|info)\\.)?(category|preset_style|(categories|tags)\\.\\d+)");

    private PatchReader() {}

    /** Empty if the JSON holds fewer than two controls, and so is no patch. */
    public static Optional<Reading> read(JsonNode tree, Source source, @Nullable Schema wanted, Notes notes)
            throws IOException {
        if (!tree.isObject()) {
            return Optional.empty();
        }
        Dialect dialect = dialect(tree, wanted);
        Item item = new Item(source.name(), tree, dialect, Document.parse(source.text(), dialect, source.name()));
        if (!item.isPatch()) {
            return Optional.empty();
        }
        Schema schema = wanted == null ? common(List.of(item)) : wanted;
        // Helm and Vital list patches by file name; the name inside is often stale.
        String name = item.name().filter(given -> dialect == Dialect.OTHER).orElseGet(source::stem);
        List<Document.Edit> marks = Blobs.marks(item.document(), source);
        byte[] slim = dialect == Dialect.OTHER
                ? item.document().with(marks).getBytes(StandardCharsets.UTF_8)
                : KeptJson.bytes(source.bytes(), item.document(), marks);
        Map<String, String> metadata = kept(slim, item);
        if (!marks.isEmpty()) {
            metadata.put(Blobs.ORIGIN, Blobs.origin(source));
        }
        Preset preset = described(preset(item, schema, notes).named(name), item.document(), metadata);
        return Optional.of(
                new Reading(Library.of(schema, List.of(preset)), wanted == null && dialect == Dialect.OTHER, ""));
    }

    /** A schema that was inferred from a patch, before the patch was known for a synth's, names values by their paths. */
    private static Dialect dialect(JsonNode tree, @Nullable Schema wanted) {
        Dialect own = Dialect.of(tree);
        boolean byPaths = wanted != null
                && PatchSchema.isOfUnknownSynth(wanted)
                && wanted.parameters().stream()
                        .noneMatch(parameter -> tree.path(Dialect.SETTINGS).has(parameter.id()));
        return byPaths ? Dialect.OTHER : own;
    }

    /** The values and the state. */
    private static Preset preset(Item item, Schema schema, Notes notes) throws FormatException {
        if (item.dialect() == Dialect.OTHER) {
            return Preset.of(schema, "", values(schema, item.document().controls(), item.place(), notes));
        }
        SynthRules synth = item.dialect().synth().orElseThrow();
        if (schema.equals(synth.schema())) {
            SynthPatch patch = new SynthPatch(item.tree(), synth, item.place(), notes);
            return patch.values().withState(patch.state());
        }
        SynthPatch patch = new SynthPatch(item.tree(), synth, item.place(), new Notes());
        if (schema.parameters().stream()
                .noneMatch(p -> synth.schema().has(p.id()) || !Double.isNaN(patch.stored(p.id())))) {
            throw sharesNothing(item.place(), schema);
        }
        double[] values = OtherSchemas.values(patch, synth, schema);
        Arrays.setAll(values, i -> Values.admit(schema.parameter(i), values[i], item::place, notes));
        return Preset.of(schema, "", values).withState(patch.state());
    }

    private static FormatException sharesNothing(String place, Schema schema) {
        return new FormatException(place, "the patch shares no parameter with " + Notes.quote(schema.id()));
    }

    /** Reads an array of patches. Empty if none of its items is one. */
    public static Optional<Reading> readArray(
            JsonNode tree, Source source, @Nullable Schema wanted, Notes notes, Progress progress) throws IOException {
        Map<Integer, Item> items = items(tree, source, wanted, notes, progress);
        if (items.isEmpty()) {
            return Optional.empty();
        }
        List<Item> all = List.copyOf(items.values());
        Schema schema = wanted == null ? common(all) : wanted;
        Limits.checkPresets(source.name(), items.size(), schema.size());
        List<Preset> presets = new ArrayList<>();
        for (Map.Entry<Integer, Item> numbered : items.entrySet()) {
            progress.report(items.size() + presets.size(), 2L * items.size());
            Item item = numbered.getValue();
            String name = item.name().orElseGet(() -> source.stem() + " " + numbered.getKey());
            // Long texts stay in the copy, as they can be fetched again only from a file that is one patch.
            byte[] whole = item.document().text().getBytes(StandardCharsets.UTF_8);
            presets.add(described(preset(item, schema, notes).named(name), item.document(), kept(whole, item)));
        }
        boolean inferred = wanted == null && all.get(0).dialect() == Dialect.OTHER;
        return Optional.of(new Reading(Library.of(schema, presets), inferred, ""));
    }

    /** A JSON object that may be a patch, and what messages call it. */
    private record Item(String place, JsonNode tree, Dialect dialect, Document document) {
        boolean isPatch() {
            return dialect != Dialect.OTHER || document.controls().size() > 1;
        }

        Optional<String> name() {
            return document.name().map(leaf -> leaf.value().strip()).filter(given -> !given.isEmpty());
        }
    }

    /** The patches of an array, by their numbers from 1. */
    private static Map<Integer, Item> items(
            JsonNode tree, Source source, @Nullable Schema wanted, Notes notes, Progress progress) throws IOException {
        List<String> texts = Document.items(source.text());
        Map<Integer, Item> items = new LinkedHashMap<>();
        for (int i = 0; i < texts.size(); i++) {
            progress.report(i, 2L * texts.size());
            String place = place(source, i + 1);
            Dialect dialect = dialect(tree.get(i), wanted);
            Item item = tree.get(i).isObject()
                    ? new Item(place, tree.get(i), dialect, Document.parse(texts.get(i), dialect, place))
                    : null;
            if (item == null || !item.isPatch()) {
                notes.add(
                        "items were left out",
                        () -> place + " was left out, as it is no object with two or more controls");
            } else if (!items.isEmpty()
                    && dialect != items.values().iterator().next().dialect()) {
                notes.add(
                        "items were left out",
                        () -> place + " was left out, as it is for another synth than the first");
            } else {
                items.put(i + 1, item);
            }
        }
        return items;
    }

    /** The synth's own schema, or else one inferred from all the items. */
    private static Schema common(List<Item> items) throws FormatException {
        Optional<SynthRules> synth = items.get(0).dialect().synth();
        if (synth.isPresent()) {
            return synth.get().schema();
        }
        Schema schema = PatchSchema.of(items.get(0).document().controls());
        for (Item item : items.subList(1, items.size())) {
            schema = PatchSchema.merge(schema, PatchSchema.of(item.document().controls()));
            if (schema.size() > Limits.COLUMNS) {
                throw new FormatException(
                        item.place(),
                        "the items so far have more than the limit of " + Limits.figure(Limits.COLUMNS)
                                + " parameters");
            }
        }
        return schema;
    }

    private static String place(Source source, int item) {
        return source.name() + ": item " + item;
    }

    /** The preset with the patch's credits and categories, and {@code metadata}, which is added to. */
    private static Preset described(Preset preset, Document document, Map<String, String> metadata) {
        metadata.put(READ_AS, preset.name());
        List<String> categories = new ArrayList<>();
        for (Document.Leaf leaf : document.leaves()) {
            if (leaf.isText() && !leaf.value().isBlank()) {
                Matcher credit = CREDIT.matcher(leaf.path());
                if (credit.matches()) {
                    metadata.put(credit.group(1).toLowerCase(Locale.ROOT), leaf.value());
                } else if (CATEGORY.matcher(leaf.path()).matches()) {
                    categories.add(leaf.value().strip());
                }
            }
        }
        return preset.withCategories(categories).withMetadata(metadata).withState(preset.state());
    }

    private static Map<String, String> kept(byte[] slim, Item item) throws IOException {
        if (slim.length > Kept.MOST_BYTES) {
            throw new FormatException(
                    item.place(), "without its samples the patch is still larger than the limit of 8 MB");
        }
        return new HashMap<>(Map.of(item.dialect().keptKey(), Kept.pack(slim)));
    }

    private static double[] values(Schema schema, Map<String, Document.Leaf> controls, String source, Notes notes)
            throws FormatException {
        double[] values = new double[schema.size()];
        int found = 0;
        List<String> missing = new ArrayList<>();
        for (int i = 0; i < values.length; i++) {
            Parameter parameter = schema.parameter(i);
            Document.Leaf leaf = controls.get(parameter.id());
            values[i] = PatchSchema.value(parameter, leaf);
            if (leaf != null) {
                if (Double.isNaN(values[i])) {
                    throw new FormatException(source, parameter.id(), Values.refusal(parameter, leaf.value()));
                }
                values[i] = Values.admit(parameter, values[i], () -> source, notes);
                found++;
            } else if (!parameter.choices().contains(PatchSchema.ABSENT)) {
                missing.add(parameter.id());
            }
        }
        if (found == 0) {
            throw sharesNothing(source, schema);
        }
        if (!missing.isEmpty()) {
            Parameter first = schema.parameter(schema.indexOf(missing.get(0)));
            double taken = first.constrain(PatchSchema.value(first, null));
            notes.add(
                    "patches lacked values",
                    () -> source + ": " + first.id() + " is missing and counts as "
                            + Values.choiceName(first, taken).orElseGet(() -> Values.text(taken))
                            + (missing.size() == 1
                                    ? ""
                                    : "; also missing: " + Notes.list(missing.subList(1, missing.size()))));
        }
        return values;
    }
}
