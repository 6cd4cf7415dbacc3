package presetatlas.format.surge;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import presetatlas.blend.Pad;
import presetatlas.format.internal.Notes;
import presetatlas.format.internal.Source;
import presetatlas.format.internal.VstFile;
import presetatlas.preset.Parameter;
import presetatlas.preset.Preset;
import presetatlas.progress.Progress;
import presetatlas.space.Point;

/** Small model-made patches. Each character of their XML is one byte. */
final class SurgeSamples {
    /** Where the XML and its length lie in a file. */
    static final int XML_AT = 92;

    static final int LENGTH_AT = 64;

    private SurgeSamples() {}

    /** A parameter from such as "a_pitch 2.0 extend_range=1". A point makes it a float. "~17,0.5" is a routing. */
    private static String element(String words) {
        List<String> parts = List.of(words.split(" "));
        StringBuilder tag = new StringBuilder("<%s type=\"%d\" value=\"%s\""
                .formatted(parts.get(0), parts.get(1).contains(".") ? 2 : 0, parts.get(1)));
        StringBuilder routings = new StringBuilder();
        for (String part : parts.subList(2, parts.size())) {
            if (part.startsWith("~")) {
                routings.append(part.replaceFirst("~(.*?),([^,]*)", "<modrouting source=\"$1\" depth=\"$2\"")
                                .replaceAll(",(\\w+)=(\\d+)", " $1=\"$2\"")
                        + " />");
            } else {
                tag.append(part.replaceFirst("(.*)=(.*)", " $1=\"$2\""));
            }
        }
        return tag + (routings.isEmpty() ? " />" : ">" + routings + "</" + parts.get(0) + ">");
    }

    static String xml(int revision, String... parameters) {
        return "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\" ?><patch revision=\"" + revision + "\">"
                + "<meta name=\"Glass\" category=\"Keys\" comment=\"Soft\" author=\"A model\" /><parameters>"
                + String.join(
                        "", Arrays.stream(parameters).map(SurgeSamples::element).toList())
                + "</parameters><stepsequences /></patch>";
    }

    static String xml(byte[] file) {
        int length = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN).getInt(LENGTH_AT);
        return new String(file, XML_AT, length, StandardCharsets.ISO_8859_1);
    }

    /** @param table the first oscillator's wavetable, or nothing */
    static byte[] file(String xml, byte... table) {
        ByteBuffer chunk = ByteBuffer.allocate(32 + xml.length() + table.length)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put("sub3".getBytes(StandardCharsets.ISO_8859_1))
                .putInt(xml.length())
                .putInt(table.length)
                .position(32)
                .put(xml.getBytes(StandardCharsets.ISO_8859_1))
                .put(table);
        return VstFile.program("cjs3").named("Glass").withChunk(chunk.array()).bytes();
    }

    /** One frame of 64 samples. */
    static byte[] table(int fill) {
        byte[] table = new byte[12 + 128];
        Arrays.fill(table, (byte) fill);
        return ByteBuffer.wrap(table)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(0)
                .putInt(64)
                .putShort((short) 1)
                .putShort((short) 4)
                .array();
    }

    static Preset read(byte[] file, Notes notes) throws IOException {
        return new SurgeReader()
                .read(Source.of("glass.fxp", file), null, notes, Progress.NONE)
                .library()
                .get(0);
    }

    /** Fails on any repair. */
    static Preset read(byte[] file) throws IOException {
        Notes notes = new Notes();
        Preset preset = read(file, notes);
        assertThat(notes.lines()).isEmpty();
        return preset;
    }

    static Preset patch(int revision, String... parameters) throws IOException {
        return read(file(xml(revision, parameters)));
    }

    static byte[] written(Preset preset) throws IOException {
        return SurgeWriter.encode(preset, new Notes());
    }

    static String choice(Preset preset, String id) {
        Parameter parameter = preset.parameter(preset.schema().indexOf(id));
        return parameter.choices().get(parameter.position(preset.value(id)));
    }

    static Preset choosing(Preset preset, String id, String choice) {
        int position = preset.parameter(preset.schema().indexOf(id)).choices().indexOf(choice);
        assertThat(position).as(choice).isNotNegative();
        return preset.with(id, position);
    }

    /** With weights of three quarters and one quarter. */
    static Preset mostly(Preset a, Preset b) {
        return Pad.of(a, b, a)
                .at(new Point(Pad.B.x() / 4, 0.75 * Pad.A.y() + Pad.B.y() / 4))
                .preset();
    }
}
