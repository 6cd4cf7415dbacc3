package presetatlas.bench;

import static presetatlas.bench.SynthTiming.RATE;
import static presetatlas.bench.SynthTiming.ROUNDS;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import presetatlas.bench.SynthTiming.Peer;
import presetatlas.catalog.Instruments;
import presetatlas.preset.Parameter;
import presetatlas.preset.Preset;
import presetatlas.synth.Instrument;
import presetatlas.synth.LiveSynth;
import presetatlas.synth.Note;
import presetatlas.synth.fm6.Fm6;

/** The whole fm6 engine, with nothing that it could skip, beside the bare FM7 of SuperCollider. */
final class Fm6Row implements BenchRow {
    private static final int VOICES = 32;
    private static final int SECONDS = 4;
    private static final int PEER_SECONDS = 20;
    private static final int MANY_FACTOR = 4;

    /** A time as the shell's {@code times} prints it. */
    private static final Pattern TIME = Pattern.compile("(\\d+)m([\\d.]+)s");

    @Override
    public String id() {
        return "fm6";
    }

    @Override
    public List<Measurement> measure(BenchContext context) throws InterruptedException {
        Instrument fm6 = Instruments.byId("fm6");
        Preset preset = busiest(fm6);
        int lanes = Fm6.awaitLanes();
        String code = lanes > 1 ? lanes + " lanes" : "scalar code";
        LiveSynth synth = new LiveSynth(RATE, fm6);
        synth.preset(preset);
        float[] left = new float[SECONDS * RATE];
        float[] right = new float[left.length];
        Note note = Note.of(60, 100, SECONDS, SECONDS);
        List<Preset> presets = Collections.nCopies(Instrument.BATCH, preset);
        double[] live = new double[ROUNDS];
        double[] batch = new double[ROUNDS];
        double[] one = new double[ROUNDS];
        double[] theirs = new double[ROUNDS];
        boolean scored = writeScores(context);
        for (int round = 0; round < ROUNDS; round++) {
            live[round] = SynthTiming.speed(VOICES * SECONDS, () -> {
                for (int voice = 0; voice < VOICES; voice++) {
                    synth.note(48 + voice, 100);
                }
                synth.render(left, right, left.length);
            });
            batch[round] = SynthTiming.speed(presets.size() * SECONDS, () -> fm6.renderAll(presets, note, RATE));
            theirs[round] = scored ? peerSpeed(context) : Double.NaN;
            one[round] = SynthTiming.speed(SECONDS, () -> fm6.render(preset, note, RATE));
        }
        Peer peer = Peer.of("SuperCollider's FM7", "`sclang`, `scsynth` and sc3-plugins", theirs);
        return List.of(
                peer.beside("`fm6`, " + VOICES + " live voices, per voice, " + code, live, MANY_FACTOR),
                peer.beside("`fm6`, " + presets.size() + " presets at once, per preset, " + code, batch, MANY_FACTOR),
                peer.beside("`fm6`, one voice", one, 1));
    }

    /** Every route, level, LFO and the vibrato is on, and both curved envelopes move throughout. */
    private static Preset busiest(Instrument fm6) {
        Preset preset = fm6.schema().defaults();
        for (Parameter parameter : fm6.schema().parameters()) {
            String id = parameter.id();
            if (id.matches("(pm|level|envAmount|lfo.Depth)\\..*|.*\\.(amp|sustain|endDepth)|stereo")) {
                preset = preset.with(id, 0.3);
            } else if (id.endsWith(".decay")) {
                preset = preset.with(id, 2 * SECONDS);
            } else if (id.endsWith(".curve")) {
                preset = preset.with(id, -3);
            }
        }
        return preset;
    }

    private static boolean writeScores(BenchContext context) throws InterruptedException {
        try {
            String script = SynthTiming.unpacked(context, "fm7.scd").toString();
            String scratch = context.scratch().toString();
            ProcessBuilder sclang = new ProcessBuilder("sclang", script, scratch, "" + VOICES, "" + PEER_SECONDS);
            sclang.environment().put("QT_QPA_PLATFORM", "offscreen");
            // Its help browser, which nothing here opens, would keep it from starting in a container.
            sclang.environment().put("QTWEBENGINE_DISABLE_SANDBOX", "1");
            context.run(sclang);
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    private static double peerSpeed(BenchContext context) throws InterruptedException {
        try {
            return VOICES * PEER_SECONDS / (cpuSeconds(context, "voices.osc") - cpuSeconds(context, "silence.osc"));
        } catch (IOException e) {
            return Double.NaN;
        }
    }

    private static double cpuSeconds(BenchContext context, String score) throws IOException, InterruptedException {
        ProcessBuilder scsynth = new ProcessBuilder(
                "sh", "-c", "scsynth -N " + score + " _ fm7.wav " + RATE + " WAV float -i 0 -o 1 && times");
        scsynth.environment().put("LC_ALL", "C");
        String printed = context.run(scsynth.directory(context.scratch().toFile()));
        if (printed.contains("FAILURE")) {
            throw new IOException("scsynth could not play the score");
        }
        return TIME.matcher(printed)
                .results()
                .mapToDouble(time -> 60 * Double.parseDouble(time.group(1)) + Double.parseDouble(time.group(2)))
                .sum();
    }
}
