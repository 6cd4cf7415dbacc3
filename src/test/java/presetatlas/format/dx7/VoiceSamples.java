package presetatlas.format.dx7;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import presetatlas.format.internal.Notes;
import presetatlas.format.internal.Source;
import presetatlas.preset.Library;
import presetatlas.preset.Preset;
import presetatlas.progress.Progress;

/** Seeded voices, and the bytes that files are made of. */
final class VoiceSamples {
    private VoiceSamples() {}

    static Library read(byte[] bytes, Notes notes) throws IOException {
        return new Dx7Reader()
                .read(Source.of("test", bytes), null, notes, Progress.NONE)
                .library();
    }

    static boolean isRecognised(byte[] bytes) {
        return new Dx7Reader().recognises(Source.of("test", bytes));
    }

    static Library random(int count) {
        Random random = new Random(count);
        return Library.of(
                VoiceBytes.SCHEMA,
                IntStream.range(0, count)
                        .mapToObj(i -> Preset.of(
                                VoiceBytes.SCHEMA,
                                "Voice " + i,
                                VoiceBytes.SCHEMA.parameters().stream()
                                        .mapToDouble(p -> p.atTravel(random.nextDouble()))
                                        .toArray()))
                        .toList());
    }

    static byte[] packed(List<Preset> voices) {
        return join(voices.stream()
                .map(voice -> VoiceBytes.pack(VoiceBytes.unpacked(voice)))
                .toArray());
    }

    static byte[] bank(List<Preset> voices) {
        return Dx7Sysex.dump(Dx7Sysex.BANK_FORMAT, packed(voices), 1);
    }

    /** Arrays as they are, and text with a byte for each character. */
    static byte[] join(Object... parts) {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        for (Object part : parts) {
            all.writeBytes(
                    part instanceof byte[] bytes ? bytes : part.toString().getBytes(StandardCharsets.ISO_8859_1));
        }
        return all.toByteArray();
    }
}
