package presetatlas.format.patch;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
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
        Dialect dialect = Dialect.of(tree);
        Document document = Document.parse(source.text(), dialect, source.name());
        Map<String, Document.Leaf> controls = document.controls();
        if (controls.size() < 2) {
            return Optional.empty();
        }
        Schema schema = wanted == null ? PatchSchema.of(dialect, controls) : wanted;
        // Helm and Vital list patches by file name; the name inside is often stale.
        String name = document.name()
                .map(leaf -> leaf.value().strip())
                .filter(given -> dialect == Dialect.OTHER && !given.isEmpty())
                .orElseGet(source::stem);
        Preset preset = described(
                Preset.of(schema, name, values(schema, controls, source.name(), notes)),
                document,
                kept(document, Blobs.marks(document), dialect, source));
        return Optional.of(new Reading(Library.of(schema, List.of(preset)), wanted == null, ""));
    }

    /** Reads an array of patches. Empty if none of its items is one. */
    public static Optional<Reading> readArray(
            JsonNode tree, Source source, @Nullable Schema wanted, Notes notes, Progress progress) throws IOException {
        List<Item> items = items(tree, source, notes, progress);
        if (items.isEmpty()) {
            return Optional.empty();
        }
        Schema schema = wanted == null ? common(items, source) : wanted;
        Limits.checkPresets(source.name(), items.size(), schema.size());
        List<Preset> presets = new ArrayList<>();
        for (Item item : items) {
            progress.report(items.size() + presets.size(), 2L * items.size());
            Document document = item.document();
            String name = document.name()
                    .map(leaf -> leaf.value().strip())
                    .filter(given -> !given.isEmpty())
                    .orElseGet(() -> source.stem() + " " + item.number());
            double[] values = values(schema, document.controls(), place(source, item.number()), notes);
            // Long texts stay in the copy, as they can be fetched again only from a file that is one patch.
            presets.add(described(
                    Preset.of(schema, name, values), document, kept(document, List.of(), item.dialect(), source)));
        }
        return Optional.of(new Reading(Library.of(schema, presets), wanted == null, ""));
    }

    /** A patch of an array, counted from 1. */
    private record Item(int number, Dialect dialect, Document document) {}

    private static List<Item> items(JsonNode tree, Source source, Notes notes, Progress progress) throws IOException {
        List<String> texts = Document.items(source.text());
        List<Item> items = new ArrayList<>();
        for (int i = 0; i < texts.size(); i++) {
            progress.report(i, 2L * texts.size());
            String place = place(source, i + 1);
            Dialect dialect = Dialect.of(tree.get(i));
            Document document = tree.get(i).isObject() ? Document.parse(texts.get(i), dialect, place) : null;
            if (document == null || document.controls().size() < 2) {
                notes.add(
                        "items were left out",
                        () -> place + " was left out, as it is no object with two or more controls");
            } else if (!items.isEmpty() && dialect != items.get(0).dialect()) {
                notes.add(
                        "items were left out",
                        () -> place + " was left out, as it is for another synth than the first");
            } else {
                items.add(new Item(i + 1, dialect, document));
            }
        }
        return items;
    }

    private static Schema common(List<Item> items, Source source) throws FormatException {
        Schema schema =
                PatchSchema.of(items.get(0).dialect(), items.get(0).document().controls());
        for (Item item : items) {
            schema = PatchSchema.merge(
                    schema, PatchSchema.of(item.dialect(), item.document().controls()));
            if (schema.size() > Limits.COLUMNS) {
                throw new FormatException(
                        place(source, item.number()),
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
        return preset.withCategories(categories).withMetadata(metadata);
    }

    private static Map<String, String> kept(
            Document document, List<Document.Edit> marks, Dialect dialect, Source source) throws IOException {
        byte[] slim = document.with(marks).getBytes(StandardCharsets.UTF_8);
        if (slim.length > Kept.MOST_BYTES) {
            throw new FormatException(
                    source.name(), "without its samples the patch is still larger than the limit of 8 MB");
        }
        Map<String, String> metadata = new HashMap<>(Map.of(dialect.keptKey(), Kept.pack(slim)));
        if (!marks.isEmpty()) {
            metadata.put(Blobs.ORIGIN, Blobs.origin(source));
        }
        return metadata;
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
            throw new FormatException(source, "the patch shares no parameter with " + Notes.quote(schema.id()));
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
