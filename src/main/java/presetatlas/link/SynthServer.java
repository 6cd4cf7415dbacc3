package presetatlas.link;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.illposed.osc.OSCMessage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import presetatlas.catalog.Instruments;
import presetatlas.link.osc.OscListener;
import presetatlas.link.osc.WarningThrottle;
import presetatlas.link.server.Oscilloscope;
import presetatlas.link.server.OutputMethods;
import presetatlas.link.server.SynthMethods;
import presetatlas.link.server.WavRecorder;
import presetatlas.synth.Instrument;
import presetatlas.synth.LiveSynth;
import presetatlas.synth.Note;
import presetatlas.synth.output.AudioOutput;
import presetatlas.synth.output.Source;

/** The bundled synth, or a hosted plug-in, played through the OSC addresses of docs/osc.md. */
public final class SynthServer implements AutoCloseable {
    /** In Hz. */
    @API(status = INTERNAL)
    public static final int SAMPLE_RATE = 48_000;

    private static final String FIRST_ENGINE = "fm6";
    private static final long POLL_MILLIS = 20;

    private final OscListener listener;
    private final OutputMethods outputMethods;
    private final AudioOutput output;
    private final @Nullable WavRecorder recorder;
    private final long lastFrame;
    private final CountDownLatch closed = new CountDownLatch(1);

    private SynthServer(
            OscListener listener,
            OutputMethods outputMethods,
            AudioOutput output,
            @Nullable WavRecorder recorder,
            long lastFrame) {
        this.outputMethods = outputMethods;
        this.listener = listener;
        this.output = output;
        this.recorder = recorder;
        this.lastFrame = lastFrame;
    }

    /**
     * Starts the synth on a free loopback port. Opening the audio device can take a moment.
     *
     * @param notices told, on any thread, of a missing or lost device and of messages that were ignored
     */
    public static SynthServer startLocal(Consumer<String> notices) throws IOException {
        return local().start(notices);
    }

    /** Begins to set up a synth on a free loopback port. */
    public static Builder local() {
        return at(Addresses.of(Addresses.LOOPBACK, 0));
    }

    /** Begins to set up a synth on this address. Port 0 means any free one. */
    public static Builder at(InetSocketAddress address) {
        return new Builder(address);
    }

    /** Where it listens, with the real port. */
    public InetSocketAddress address() {
        return listener.address();
    }

    /** Whether the sound goes to a device now. If not, the synth runs by the clock. */
    public boolean hasAudioDevice() {
        return output.hasDevice();
    }

    /** The present length of the device's buffer; 0 without a device. */
    public double bufferSeconds() {
        return output.bufferSeconds();
    }

    /** How often the device has run dry, been opened anew or been lost. */
    public long dropouts() {
        return output.dropouts();
    }

    /** As {@link AudioOutput#allocatedBytes()}. */
    public long audioThreadBytes() {
        return output.allocatedBytes();
    }

    /** How much silence the synth has played since its last sound. */
    public double silentSeconds() {
        return output.silentSeconds();
    }

    /** How many packets it has dealt with, good or bad. */
    public long packetsHandled() {
        return listener.handled();
    }

    /** Waits until the time of {@link Builder#forSeconds} is up, or until another thread closes the server. */
    public void await() throws InterruptedException {
        boolean over = false;
        while (!over) {
            over = output.frames() >= lastFrame || closed.await(POLL_MILLIS, TimeUnit.MILLISECONDS);
        }
    }

    /**
     * Frees the port and the device, and completes the recording. A second call waits for the first.
     *
     * @throws UncheckedIOException if the recording could not be written in full
     */
    @Override
    public synchronized void close() {
        if (closed.getCount() == 0) {
            return;
        }
        closed.countDown();
        try (recorder;
                output;
                outputMethods) {
            listener.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Collects a server's options. */
    public static final class Builder {
        private final InetSocketAddress address;
        private @Nullable Path recordTo;
        private long lastFrame = Long.MAX_VALUE;
        private boolean silent;
        private String engine = FIRST_ENGINE;
        private int bufferFrames = AudioOutput.USUAL_BUFFER_FRAMES;
        private Consumer<String> observer = address -> {};

        private Builder(InetSocketAddress address) {
            this.address = address;
        }

        /** Begins with this one of the bundled engines. */
        @API(status = INTERNAL)
        public Builder startingWith(String engineId) {
            engine = engineId;
            return this;
        }

        /** Also writes the sound to this WAV file, which appears when the server is closed. */
        public Builder recordingTo(Path file) {
            recordTo = file;
            return this;
        }

        /** Ends {@link SynthServer#await} and the recording after this much sound. */
        public Builder forSeconds(double seconds) {
            lastFrame = Math.round(seconds * SAMPLE_RATE);
            return this;
        }

        /** Runs by the clock and opens no audio device. */
        public Builder silent() {
            silent = true;
            return this;
        }

        /** @throws IllegalArgumentException as {@link AudioOutput#leastBuffer}, which this sets */
        public Builder leastBuffer(int frames) {
            bufferFrames = AudioOutput.checkedBuffer(frames);
            return this;
        }

        /** Tells {@code addresses} of each message once it has been dealt with. The next message waits for it. */
        public Builder observedBy(Consumer<String> addresses) {
            observer = addresses;
            return this;
        }

        /** Where it is to listen. */
        @API(status = INTERNAL)
        public InetSocketAddress address() {
            return address;
        }

        /** The options of the sound's way out, for a server in another process. */
        @API(status = INTERNAL)
        public List<String> outputTexts() {
            return List.of(
                    Boolean.toString(silent),
                    Integer.toString(bufferFrames),
                    Long.toString(lastFrame),
                    recordTo == null ? "" : recordTo.toAbsolutePath().toString());
        }

        /** Takes what {@link #outputTexts} gave. */
        @API(status = INTERNAL)
        public Builder withOutput(List<String> texts) {
            silent = Boolean.parseBoolean(texts.get(0));
            lastFrame = Long.parseLong(texts.get(2));
            recordTo = texts.get(3).isEmpty() ? null : Path.of(texts.get(3));
            return leastBuffer(Integer.parseInt(texts.get(1)));
        }

        /**
         * @param notices as for {@link SynthServer#startLocal}
         * @throws IOException with a message for the user, if the port is taken or the recording cannot be written
         */
        public SynthServer start(Consumer<String> notices) throws IOException {
            Instrument first = Instruments.byId(engine);
            LiveSynth synth = new LiveSynth(SAMPLE_RATE, first);
            synth.capLoudness();
            // Gets the engine loaded and compiled, or the first real note would cause underruns.
            first.render(first.schema().defaults(), Note.of(60, 100, 0.3, 0.5), SAMPLE_RATE);
            return start(synth::render, warnings -> new SynthMethods(synth, warnings)::apply, notices);
        }

        /** Serves another source of sound than the bundled synth, which {@code methods} control. */
        @API(status = INTERNAL)
        public SynthServer start(
                Source synth,
                Function<WarningThrottle, BiConsumer<OSCMessage, Consumer<OSCMessage>>> methods,
                Consumer<String> notices)
                throws IOException {
            Oscilloscope scope = new Oscilloscope(SAMPLE_RATE);
            Source source = (left, right, frames) -> {
                synth.render(left, right, frames);
                scope.write(left, right, frames);
            };
            AudioOutput output = silent
                    ? AudioOutput.silent(source, SAMPLE_RATE)
                    : AudioOutput.toDevice(source, SAMPLE_RATE, notices);
            output.leastBuffer(bufferFrames);
            WarningThrottle warnings = new WarningThrottle(notices, System::nanoTime);
            OscListener listener = OscListener.bind(address, warnings);
            WavRecorder recorder;
            try {
                recorder =
                        recordTo == null ? null : WavRecorder.start(recordTo, output, SAMPLE_RATE, lastFrame, notices);
            } catch (IOException e) {
                listener.close();
                throw e;
            }
            output.start();
            BiConsumer<OSCMessage, Consumer<OSCMessage>> synthMethods = methods.apply(warnings);
            OutputMethods outputMethods = new OutputMethods(output, scope, warnings);
            Consumer<String> told = observer;
            listener.start((message, replies) -> {
                if (!outputMethods.apply(message, replies)) {
                    synthMethods.accept(message, replies);
                }
                told.accept(message.getAddress());
            });
            return new SynthServer(listener, outputMethods, output, recorder, lastFrame);
        }
    }
}
