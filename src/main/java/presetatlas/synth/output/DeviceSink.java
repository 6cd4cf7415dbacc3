package presetatlas.synth.output;

import static presetatlas.math.Bounds.clamp;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.Line;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.Mixer;
import javax.sound.sampled.SourceDataLine;

/** A Java Sound line that plays 16-bit stereo. */
final class DeviceSink implements Sink {
    private static final int FRAME_BYTES = 4;

    private final SourceDataLine line;
    private final int bufferBytes;
    private final byte[] bytes = new byte[Pump.BLOCK_FRAMES * FRAME_BYTES];
    private final AtomicInteger underruns = new AtomicInteger();
    private boolean holdsSound;

    private DeviceSink(SourceDataLine line) {
        this.line = line;
        bufferBytes = line.getBufferSize();
    }

    static List<String> names() {
        try {
            return outputs().map(Mixer.Info::getName).distinct().toList();
        } catch (IllegalArgumentException | SecurityException | LinkageError e) {
            return List.of();
        }
    }

    private static Stream<Mixer.Info> outputs() {
        return Stream.of(AudioSystem.getMixerInfo())
                .filter(info -> AudioSystem.getMixer(info).isLineSupported(new Line.Info(SourceDataLine.class)));
    }

    /** The output of this name, or the default for an empty one; nothing if it is missing or cannot be opened. */
    static Optional<Sink> open(String name, int sampleRate, int bufferFrames) {
        AudioFormat format = new AudioFormat(sampleRate, 16, 2, true, false);
        try {
            SourceDataLine line = name.isEmpty()
                    ? AudioSystem.getSourceDataLine(format)
                    : AudioSystem.getSourceDataLine(
                            format,
                            outputs()
                                    .filter(info -> info.getName().equals(name))
                                    .findFirst()
                                    .orElseThrow(LineUnavailableException::new));
            line.open(format, bufferFrames * FRAME_BYTES);
            line.start();
            return Optional.of(new DeviceSink(line));
        } catch (LineUnavailableException | IllegalArgumentException | SecurityException | LinkageError e) {
            // Java Sound says "no such line" with IllegalArgumentException, and "no ALSA" with a LinkageError.
            return Optional.empty();
        }
    }

    @Override
    public boolean hasRoom(int frames) {
        int free = line.available();
        // Java Sound has no count of underruns; a buffer that held sound and is now empty is the only sign.
        if (free >= bufferBytes && holdsSound) {
            underruns.incrementAndGet();
        }
        holdsSound = free < bufferBytes;
        return free >= Math.min(frames * FRAME_BYTES, bufferBytes);
    }

    @Override
    public boolean write(float[] left, float[] right, int frames) {
        for (int i = 0; i < frames; i++) {
            put(i * FRAME_BYTES, left[i]);
            put(i * FRAME_BYTES + 2, right[i]);
        }
        return line.write(bytes, 0, frames * FRAME_BYTES) == frames * FRAME_BYTES;
    }

    private void put(int offset, float sample) {
        int value = Math.round(clamp(sample, -1, 1) * Short.MAX_VALUE);
        bytes[offset] = (byte) value;
        bytes[offset + 1] = (byte) (value >> 8);
    }

    @Override
    public int underruns() {
        return underruns.get();
    }

    @Override
    public int bufferFrames() {
        return bufferBytes / FRAME_BYTES;
    }

    @Override
    public void close() {
        line.close();
    }
}
