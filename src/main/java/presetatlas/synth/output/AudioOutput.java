package presetatlas.synth.output;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import presetatlas.progress.Daemons;

/**
 * Plays a source in real time until closed.
 *
 * <p>The audio thread only renders and writes. Whatever allocates or may block is left to a second thread that watches
 * it: opening the device with another length of buffer, changing to the clock when the device is lost, and
 * telling the user. Each such change stops one audio thread and starts another on the same source.
 */
public final class AudioOutput implements AutoCloseable {
    /** The buffer that a device starts with, unless {@link #leastBuffer} says otherwise: 10.7 ms at 48 kHz. */
    public static final int USUAL_BUFFER_FRAMES = 512;

    /** The notice for a start without a device. */
    @API(status = INTERNAL)
    public static final String NO_DEVICE = "No audio device could be opened, so the synth runs without sound.";

    private static final long WATCH_MILLIS = 50;

    /** Below the last bit of 16-bit sound. */
    private static final float SILENCE = 1e-5f;

    // Text left in methods would be made into strings by the audio thread, when it has this class compiled.
    private static final String STARTED = "an output starts only once";
    private static final String BUFFER_RULE =
            "the buffer must be from " + 2 * Pump.BLOCK_FRAMES + " to " + BufferPolicy.MAX_FRAMES + " frames, not ";
    private static final String LOST =
            "The audio device was lost, so the synth runs on without sound. Choose a device to hear it again.";

    private final Source source;
    private final int sampleRate;
    private final Devices devices;
    private final Consumer<String> notices;
    private int leastFrames = USUAL_BUFFER_FRAMES;
    private BufferPolicy buffer = new BufferPolicy(leastFrames);
    private final CountDownLatch closed = new CountDownLatch(1);
    private final AtomicLong frames = new AtomicLong();
    private volatile Tap[] taps = {};
    private volatile int bufferFrames;
    private volatile long lastSoundFrame = Integer.MIN_VALUE;
    private @Nullable Pump pump;
    private String deviceName = "";
    private long earlierDropouts;
    private long earlierBytes;
    private boolean countsBytes;

    /** The devices that there are. The empty name is the default one. */
    interface Devices {
        Optional<Sink> open(String name, int bufferFrames);

        default List<String> names() {
            return List.of();
        }
    }

    AudioOutput(Source source, int sampleRate, Devices devices, Consumer<String> notices) {
        this.source = source;
        this.sampleRate = sampleRate;
        this.devices = devices;
        this.notices = notices;
    }

    /** An output to the default device. If there is none, or it is lost, {@code notices} is told once. */
    public static AudioOutput toDevice(Source source, int sampleRate, Consumer<String> notices) {
        Devices system = new Devices() {
            @Override
            public Optional<Sink> open(String name, int bufferFrames) {
                return DeviceSink.open(name, sampleRate, bufferFrames);
            }

            @Override
            public List<String> names() {
                return DeviceSink.names();
            }
        };
        return new AudioOutput(source, sampleRate, system, notices);
    }

    /** An output that runs by the clock and opens no device, so that only its taps get the sound. */
    public static AudioOutput silent(Source source, int sampleRate) {
        return new AudioOutput(source, sampleRate, (name, length) -> Optional.empty(), notice -> {});
    }

    /** A copy of everything played from now on, which holds up to {@code capacityFrames} for its reader. */
    public synchronized Tap tap(int capacityFrames) {
        Tap tap = new Tap(Math.max(capacityFrames, Pump.BLOCK_FRAMES));
        Tap[] more = Arrays.copyOf(taps, taps.length + 1);
        more[more.length - 1] = tap;
        taps = more;
        return tap;
    }

    /**
     * Sets the buffer that a device starts with and never goes below. Call it before {@link #start}.
     *
     * @throws IllegalArgumentException as {@link #checkedBuffer}
     */
    public synchronized void leastBuffer(int length) {
        leastFrames = checkedBuffer(length);
        buffer = new BufferPolicy(leastFrames);
    }

    /** @throws IllegalArgumentException if no buffer may have this many frames */
    public static int checkedBuffer(int length) {
        if (length < 2 * Pump.BLOCK_FRAMES || length > BufferPolicy.MAX_FRAMES) {
            throw new IllegalArgumentException(BUFFER_RULE.concat(Integer.toString(length)));
        }
        return length;
    }

    /** Opens the device, which can take a moment, and starts to play. */
    public synchronized void start() {
        if (pump != null || closed.getCount() == 0) {
            throw new IllegalStateException(STARTED);
        }
        play(devices.open(deviceName, buffer.frames()), NO_DEVICE);
        Daemons.named("atlas-audio-watch").newThread(this::watch).start();
    }

    /** The names that {@link #choose} takes. This can be slow. */
    public List<String> deviceNames() {
        return devices.names();
    }

    /** The name of the device in use, which is empty for the default one; nothing without a device. */
    public synchronized Optional<String> device() {
        return hasDevice() ? Optional.of(deviceName) : Optional.empty();
    }

    /**
     * Moves the sound to a device, or to the default one if the name is empty or that device cannot be opened. Notes
     * carry on. This can be slow, and does nothing unless the output is running.
     */
    public synchronized void choose(String name) {
        if (pump == null || (!pump.isLost() && device().equals(Optional.of(name)))) {
            return;
        }
        // The old line is closed first, since two names may lead to one card.
        retire(pump);
        buffer = new BufferPolicy(leastFrames);
        Optional<Sink> opened = devices.open(name, buffer.frames());
        deviceName = opened.isPresent() ? name : "";
        play(opened.isPresent() || name.isEmpty() ? opened : devices.open("", buffer.frames()));
    }

    /** Stops a pump that another will follow. The change is itself a break in the sound. */
    private void retire(Pump old) {
        if (countsBytes) {
            earlierBytes += Math.max(0, old.allocatedBytes());
        }
        old.stop();
        earlierDropouts += old.sink().underruns() + 1;
    }

    private void play(Optional<Sink> opened) {
        Sink sink = opened.orElseGet(() -> new ClockSink(sampleRate, System::nanoTime));
        bufferFrames = sink.bufferFrames();
        pump = Pump.start(this::render, sink);
    }

    private void play(Optional<Sink> opened, String noticeIfNone) {
        play(opened);
        if (opened.isEmpty()) {
            notices.accept(noticeIfNone);
        }
    }

    private void render(float[] left, float[] right, int count) {
        source.render(left, right, count);
        for (Tap tap : taps) {
            tap.write(left, right, count);
        }
        long end = frames.addAndGet(count);
        for (int i = 0; i < count; i++) {
            if (Math.abs(left[i]) + Math.abs(right[i]) > SILENCE) {
                lastSoundFrame = end;
                break;
            }
        }
    }

    private void watch() {
        try {
            while (!closed.await(WATCH_MILLIS, TimeUnit.MILLISECONDS)) {
                mend();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized void mend() {
        if (pump == null || !hasDevice()) {
            return;
        }
        boolean lost = pump.isLost();
        boolean sounding = frames.get() - lastSoundFrame < sampleRate;
        if (lost || buffer.changes(pump.sink().underruns(), sounding, System.nanoTime() / 1e9)) {
            retire(pump);
            play(lost ? Optional.empty() : devices.open(deviceName, buffer.frames()), LOST);
        }
    }

    /** Whether the sound goes to a device now. */
    public boolean hasDevice() {
        return bufferFrames > 0;
    }

    /** The present length of the device's buffer; 0 without a device. */
    public double bufferSeconds() {
        return (double) bufferFrames / sampleRate;
    }

    /** How often the device has run dry, been opened anew or been lost. */
    public synchronized long dropouts() {
        return earlierDropouts + (pump == null ? 0 : pump.sink().underruns());
    }

    /**
     * A running count of the bytes that the audio threads allocate, of which only differences have meaning. It is
     * negative if there is no thread to ask or this Java does not count.
     */
    public synchronized long allocatedBytes() {
        // Java's counters are slow to load, so an output that is never asked does without them.
        countsBytes = true;
        long bytes = pump == null ? -1 : pump.allocatedBytes();
        return bytes < 0 ? -1 : earlierBytes + bytes;
    }

    /** How much silence has been rendered since the last sound. */
    public double silentSeconds() {
        long end = frames.get();
        return (double) Math.max(0, end - lastSoundFrame) / sampleRate;
    }

    /** How many frames have been rendered. */
    public long frames() {
        return frames.get();
    }

    /** Stops playing. The taps keep what they hold. */
    @Override
    public synchronized void close() {
        closed.countDown();
        if (pump != null) {
            pump.stop();
            earlierDropouts += pump.sink().underruns();
            pump = null;
        }
        bufferFrames = 0;
    }
}
