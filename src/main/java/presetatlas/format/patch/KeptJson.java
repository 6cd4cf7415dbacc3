package presetatlas.format.patch;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import presetatlas.format.internal.Kept;
import presetatlas.format.internal.Notes;
import presetatlas.format.internal.Source;
import presetatlas.format.json.Json;
import presetatlas.preset.ParameterSet;
import presetatlas.preset.Preset;

/** The copy of a patch that a preset keeps in its metadata. */
final class KeptJson {
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    private final Preset owner;
    private final Dialect dialect;
    private final byte[] bytes;
    private final Document slim;

    /** @param dialect what the patch was read as; a blank patch stands in if {@code owner} keeps none */
    KeptJson(Preset owner, Dialect dialect) throws IOException {
        this(owner, dialect, Kept.unpack(owner, dialect.keptKey()).orElseGet(() -> blank(dialect)));
    }

    private KeptJson(Preset owner, Dialect dialect, byte[] bytes) throws IOException {
        this.owner = owner;
        this.dialect = dialect;
        this.bytes = bytes;
        slim = Document.parse(Source.of(Kept.place(owner), bytes).text(), dialect, Kept.place(owner));
    }

    /** A patch that is all defaults. It is enough for Helm; Vital needs wavetables and a sample as well. */
    private static byte[] blank(Dialect dialect) {
        SynthRules synth = dialect.synth().orElseThrow();
        Preset defaults = synth.schema().defaults();
        ObjectNode patch = Json.object().put(dialect.nameField, "").put("author", "");
        ObjectNode settings = patch.putObject(Dialect.SETTINGS);
        ParameterSet.all(synth.schema()).without(synth.slots()).indices().forEach(i -> {
            String id = synth.schema().parameter(i).id();
            settings.put(id, synth.scale(id).stored(defaults.value(i)));
        });
        synth.stamp(patch, defaults);
        return Json.text(patch).getBytes(StandardCharsets.UTF_8);
    }

    /** The bytes to keep of a file: {@code edits} made to its document, in the file's own encoding if there are none. */
    static byte[] bytes(byte[] file, Document document, List<Document.Edit> edits) {
        if (edits.isEmpty()) {
            return file;
        }
        boolean marked = new String(file, 0, Math.min(3, file.length), StandardCharsets.UTF_8).equals(BYTE_ORDER_MARK);
        return ((marked ? BYTE_ORDER_MARK : "") + document.with(edits)).getBytes(StandardCharsets.UTF_8);
    }

    byte[] bytes() {
        return bytes;
    }

    /** The patch, in which digests may stand for its wavetables and samples. */
    Document document() {
        return slim;
    }

    JsonNode tree() throws IOException {
        return Json.parse(slim.text(), Kept.place(owner));
    }

    SynthPatch read(SynthRules synth) throws IOException {
        return new SynthPatch(tree(), synth, Kept.place(owner), new Notes());
    }

    KeptJson with(List<Document.Edit> edits) throws IOException {
        return edits.isEmpty() ? this : new KeptJson(owner, dialect, bytes(bytes, slim, edits));
    }

    /** @throws FormatException if its wavetables or samples cannot be found */
    KeptJson whole(Blobs blobs) throws IOException {
        return with(blobs.restored(slim, owner, dialect));
    }

    /** The file that holds {@code edited} in this patch's layout. */
    byte[] rewritten(JsonNode edited) throws IOException {
        return JsonSplice.of(slim.text(), tree(), edited).getBytes(StandardCharsets.UTF_8);
    }
}
