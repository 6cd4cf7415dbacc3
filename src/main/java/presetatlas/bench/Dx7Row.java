package presetatlas.bench;

import static presetatlas.bench.SynthTiming.RATE;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import presetatlas.bench.SynthTiming.Peer;
import presetatlas.catalog.Instruments;
import presetatlas.format.Builtins;
import presetatlas.format.dx7.Dx7Sysex;
import presetatlas.preset.Library;
import presetatlas.preset.Preset;
import presetatlas.synth.Instrument;
import presetatlas.synth.Note;

/** One dx7 voice at a time, beside hexter on the same voices, which are spread evenly over the library. */
final class Dx7Row implements BenchRow {
    private static final int VOICES = 64;
    private static final int SECONDS = 2;
    private static final int SYSEX_HEADER = 6;
    private static final int VOICE_BYTES = 155;

    @Override
    public String id() {
        return "dx7";
    }

    @Override
    public List<Measurement> measure(BenchContext context) throws IOException, InterruptedException {
        Library library = Dx7Sysex.accepts(context.library().schema()) ? context.library() : Builtins.library("dx7");
        List<Preset> voices = IntStream.range(0, VOICES)
                .mapToObj(i -> library.get(i * library.size() / VOICES))
                .toList();
        Instrument dx7 = Instruments.byId("dx7");
        Note note = Note.of(60, 100, SECONDS, SECONDS);
        List<String> host = host(context, voices);
        double[] ours = new double[SynthTiming.ROUNDS];
        double[] theirs = new double[SynthTiming.ROUNDS];
        for (int round = 0; round < ours.length; round++) {
            ours[round] =
                    SynthTiming.speed(VOICES * SECONDS, () -> voices.forEach(voice -> dx7.render(voice, note, RATE)));
            theirs[round] = host.isEmpty()
                    ? Double.NaN
                    : VOICES * SECONDS / Double.parseDouble(context.run(new ProcessBuilder(host)));
        }
        return List.of(
                Peer.of("hexter", "hexter, `cc` and the DSSI headers", theirs).beside("`dx7`, one voice", ours, 1));
    }

    /** The command that has hexter play the voices and prints its time, or nothing if it cannot be built. */
    private static List<String> host(BenchContext context, List<Preset> voices) throws InterruptedException {
        String plugin = Stream.of(
                        "/usr/lib/dssi/hexter.so", "/usr/lib64/dssi/hexter.so", "/usr/local/lib/dssi/hexter.so")
                .filter(path -> Files.exists(Path.of(path)))
                .findFirst()
                .orElse("");
        if (plugin.isEmpty()) {
            return List.of();
        }
        try {
            String source = SynthTiming.unpacked(context, "hexter-host.c").toString();
            String host = context.scratch().resolve("hexter-host").toString();
            context.run(new ProcessBuilder("cc", "-O2", "-o", host, source, "-ldl", "-lm"));
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            voices.forEach(voice -> bytes.write(Dx7Sysex.voice(voice, 1), SYSEX_HEADER, VOICE_BYTES));
            Path file = Files.write(context.scratch().resolve("hexter-voices"), bytes.toByteArray());
            return List.of(host, plugin, file.toString(), "" + RATE, "" + SECONDS);
        } catch (IOException e) {
            return List.of();
        }
    }
}
