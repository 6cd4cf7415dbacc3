package presetatlas.format.patch;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import presetatlas.format.FormatException;
import presetatlas.format.internal.Export;
import presetatlas.format.internal.FormatWriter;
import presetatlas.format.internal.Kept;
import presetatlas.format.internal.Notes;
import presetatlas.format.internal.Values;
import presetatlas.preset.Library;
import presetatlas.preset.Parameter;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;

/** Writes JSON patches: the original text with only the edits put in. */
public final class PatchWriter implements FormatWriter {
    private final Dialect dialect;

    private PatchWriter(Dialect dialect) {
        this.dialect = dialect;
    }

    public static PatchWriter helm() {
        return new PatchWriter(Dialect.HELM);
    }

    public static PatchWriter vital() {
        return new PatchWriter(Dialect.VITAL);
    }

    public static PatchWriter other() {
        return new PatchWriter(Dialect.OTHER);
    }

    @Override
    public List<String> extensions() {
        return List.of(dialect.extension);
    }

    @Override
    public boolean accepts(Schema schema) {
        return schema.id().equals(dialect.id);
    }

    @Override
    public List<Path> write(Library library, Path path, Notes notes) throws IOException {
        try (Blobs blobs = new Blobs(path.resolveSibling(""))) {
            return Export.patches(library, path, notes, preset -> {
                Preset model = model(preset, library, notes);
                if (dialect != Dialect.HELM && !model.metadata().containsKey(dialect.keptKey())) {
                    throw new FormatException(
                            Kept.place(preset),
                            "it has no original file to give the patch its layout; write it together with a preset that was read from one");
                }
                return dialect == Dialect.OTHER
                        ? encodeInferred(preset, model, blobs, notes)
                        : encode(preset, model, blobs, notes);
            });
        }
    }

    /** The preset whose original is to be edited: itself, or for a blend the nearest that keeps one. */
    private Preset model(Preset preset, Library library, Notes notes) {
        if (preset.metadata().containsKey(dialect.keptKey())) {
            return preset;
        }
        Optional<Preset> nearest = library.presets().stream()
                .filter(other -> other.metadata().containsKey(dialect.keptKey()))
                .min(Comparator.comparingDouble(other -> IntStream.range(
                                0, library.schema().size())
                        .mapToDouble(i -> library.schema().parameter(i).error(preset.value(i), other.value(i)))
                        .sum()));
        notes.add(
                "presets had no original file",
                () -> Kept.place(preset) + " has no original file, so "
                        + nearest.map(other -> "all but its parameters comes from " + Notes.quote(other.name()))
                                .orElse("it holds its parameters and no more"));
        return nearest.orElse(preset);
    }

    private static boolean isRenamed(Preset preset, Preset model) {
        return !preset.name().equals(model.metadata().get(PatchReader.READ_AS));
    }

    /** An old patch is upgraded only if a value has changed. */
    private byte[] encode(Preset given, Preset model, Blobs blobs, Notes notes) throws IOException {
        SynthRules synth = dialect.synth().orElseThrow();
        Preset preset = given.withMetadata(model.metadata());
        if (!preset.schema().equals(synth.schema())) {
            preset = OtherSchemas.own(preset, dialect, dialect, blobs);
        }
        KeptJson kept = new KeptJson(preset, dialect).whole(blobs);
        SynthPatch patch = kept.read(synth);
        boolean edited = !preset.sameValues(patch.values());
        boolean renamed = isRenamed(preset, model);
        if (!edited && !renamed) {
            return kept.bytes();
        }
        ObjectNode tree = edited ? patch.with(preset, renamed, notes) : (ObjectNode) kept.tree();
        if (renamed && tree.has(dialect.nameField)) {
            tree.put(dialect.nameField, preset.name());
        }
        return kept.rewritten(tree);
    }

    private byte[] encodeInferred(Preset preset, Preset model, Blobs blobs, Notes notes) throws IOException {
        Document document = new KeptJson(model, dialect).document();
        List<Document.Edit> edits = new ArrayList<>(blobs.restored(document, model, dialect));
        Map<String, Document.Leaf> controls = document.controls();
        if (isRenamed(preset, model)) {
            String name = TextNode.valueOf(preset.name()).toString();
            document.name()
                    .filter(leaf -> !controls.containsValue(leaf)
                            && edits.stream().noneMatch(edit -> edit.start() == leaf.start()))
                    .ifPresent(leaf -> edits.add(new Document.Edit(leaf.start(), leaf.end(), name)));
        }
        for (Parameter parameter : preset.schema().parameters()) {
            double value = preset.value(parameter.id());
            Document.Leaf leaf = controls.get(parameter.id());
            if (parameter.constrain(PatchSchema.value(parameter, leaf)) == value) {
                continue;
            }
            Optional<String> choice = Values.choiceName(parameter, value);
            if (leaf == null || choice.filter(PatchSchema.ABSENT::equals).isPresent()) {
                notes.add(
                        "values had no place in their patches",
                        () -> Kept.place(preset) + ": " + parameter.id()
                                + " was not written, as fields are neither added to nor removed from an unknown layout");
            } else {
                edits.add(new Document.Edit(leaf.start(), leaf.end(), PatchSchema.spelt(parameter, value, leaf)));
            }
        }
        return document.with(edits).getBytes(StandardCharsets.UTF_8);
    }
}
