package presetatlas.synth.output;

import static org.assertj.core.api.Assertions.assertThat;
import static presetatlas.testing.Programs.await;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AudioOutputTest {
    private static final int RATE = 48_000;

    private final List<String> notices = new CopyOnWriteArrayList<>();
    private final List<Device> devices = new CopyOnWriteArrayList<>();
    private int counter;

    /** A device that keeps time until the test breaks it. */
    private static final class Device implements Sink {
        private final ClockSink clock = new ClockSink(RATE, System::nanoTime);
        private final int length;
        private volatile int underruns;
        private volatile boolean stalled;
        private volatile boolean refusing;
        private volatile boolean closed;

        Device(int length) {
            this.length = length;
        }

        @Override
        public boolean hasRoom(int frames) {
            return !stalled && clock.hasRoom(frames);
        }

        @Override
        public boolean write(float[] left, float[] right, int frames) {
            return clock.write(left, right, frames) && !refusing;
        }

        @Override
        public int underruns() {
            return underruns;
        }

        @Override
        public int bufferFrames() {
            return length;
        }

        @Override
        public void close() {
            closed = true;
        }
    }

    private void count(float[] left, float[] right, int frames) {
        for (int i = 0; i < frames; i++) {
            left[i] = counter;
            right[i] = -counter++;
        }
    }

    private Optional<Sink> open(int length) {
        Device device = new Device(length);
        devices.add(device);
        return Optional.of(device);
    }

    @Test
    void runsByTheClockWithOneNoticeWhereThereIsNoDevice() {
        try (AudioOutput output =
                new AudioOutput(this::count, RATE, (name, length) -> Optional.empty(), notices::add)) {
            output.start();
            await("sound", () -> output.frames() > RATE / 5);
            assertThat(output.hasDevice()).isFalse();
        }
        assertThat(notices).singleElement().asString().contains("No audio device");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void goesOnByTheClockWhenTheDeviceStallsOrRefuses(boolean stalls) {
        try (AudioOutput output = new AudioOutput(this::count, RATE, (name, length) -> open(length), notices::add)) {
            output.start();
            assertThat(output.hasDevice()).isTrue();
            devices.get(0).stalled = stalls;
            devices.get(0).refusing = !stalls;
            await("the loss", () -> !notices.isEmpty());
            long before = output.frames();
            await("more sound", () -> output.frames() > before + RATE / 5);
            assertThat(output.hasDevice()).isFalse();
        }
        assertThat(notices).singleElement().asString().contains("was lost");
        assertThat(devices).singleElement().matches(device -> device.closed);
    }

    @Test
    void aLostDeviceCanBeChosenAgainAndAMissingOneGivesTheDefault() {
        AudioOutput.Devices cards = (name, length) -> name.equals("Gone") ? Optional.empty() : open(length);
        try (AudioOutput output = new AudioOutput(this::count, RATE, cards, notices::add)) {
            output.start();
            for (int loss = 1; loss <= 2; loss++) {
                output.choose("USB");
                output.choose("USB");
                assertThat(output.device()).contains("USB");
                assertThat(devices).hasSize(loss + 1);
                devices.get(loss).refusing = true;
                await("the loss", () -> output.device().isEmpty());
            }
            output.choose("Gone");
            assertThat(output.device()).contains("");
        }
        assertThat(devices).allMatch(device -> device.closed);
    }

    @Test
    void growsItsBufferAfterUnderrunsWithoutLosingASample() {
        Tap tap;
        try (AudioOutput output = new AudioOutput(this::count, RATE, (name, length) -> open(length), notices::add)) {
            tap = output.tap(RATE * 60);
            output.start();
            assertThat(output.bufferSeconds()).isBetween(0.005, 0.012);
            await("sound", () -> output.frames() > 1000);
            devices.get(0).underruns = 3;
            await("a longer buffer", () -> output.bufferSeconds() > 0.02);
            long before = output.frames();
            await("more sound", () -> output.frames() > before + 1000);
            devices.get(1).underruns = 1;
            assertThat(output.dropouts())
                    .as("three, the reopening and one more")
                    .isEqualTo(5);
        }
        assertThat(devices).extracting(device -> device.length).containsExactly(512, 1024);
        assertThat(devices).allMatch(device -> device.closed);
        assertThat(notices).isEmpty();
        float[] left = new float[counter + 1];
        assertThat(tap.read(left, new float[left.length])).isEqualTo(counter);
        for (int i = 0; i < counter; i++) {
            assertThat(left[i]).isEqualTo(i);
        }
    }

    @Test
    void aChosenBufferIsWhereEveryDeviceStartsAndWhereShrinkingEnds() {
        try (AudioOutput output = new AudioOutput(this::count, RATE, (name, length) -> open(length), notices::add)) {
            output.leastBuffer(3000);
            output.start();
            output.choose("another");
            assertThat(devices).extracting(Device::bufferFrames).containsExactly(3000, 3000);
        }
        BufferPolicy policy = new BufferPolicy(3000);
        List<Integer> lengths = new ArrayList<>();
        for (int step = 0; step < 6; step++) {
            policy.changes(step < 3 ? 3 : 0, step < 3, 100 * step);
            lengths.add(policy.frames());
        }
        assertThat(lengths).containsExactly(6000, 8192, 8192, 4096, 3000, 3000);
    }

    @Test
    void rareUnderrunsCostNoLatencyAndGrowthHasAnEnd() {
        BufferPolicy policy = new BufferPolicy(AudioOutput.USUAL_BUFFER_FRAMES);
        for (int minute = 1; minute <= 10; minute++) {
            assertThat(policy.changes(minute, true, minute * 60)).isFalse();
        }
        for (int i = 0; i < 10; i++) {
            policy.changes(100, true, 700 + i);
        }
        assertThat(policy.frames()).isEqualTo(BufferPolicy.MAX_FRAMES);
    }

    @Test
    void underrunsThatKeepComingSlowlyStillGrowTheBuffer() {
        BufferPolicy policy = new BufferPolicy(AudioOutput.USUAL_BUFFER_FRAMES);
        assertThat(policy.changes(1, true, 25)).isFalse();
        assertThat(policy.changes(2, true, 50)).isFalse();
        assertThat(policy.changes(3, true, 75)).isTrue();
    }

    @Test
    void theBufferGrowsOnlyInSoundAndShrinksOnlyInSilence() {
        BufferPolicy policy = new BufferPolicy(AudioOutput.USUAL_BUFFER_FRAMES);
        assertThat(policy.changes(50, false, 1)).isFalse();
        assertThat(policy.changes(53, true, 2)).isTrue();
        assertThat(policy.changes(0, false, 30)).isFalse();
        assertThat(policy.changes(0, true, 100)).isFalse();
        assertThat(policy.frames()).isEqualTo(1024);
        assertThat(policy.changes(0, false, 101)).isTrue();
        assertThat(policy.changes(0, false, 1000)).isFalse();
        assertThat(policy.frames()).isEqualTo(512);
    }

    @Test
    void theClockKeepsTimeAndSkipsASleep() {
        AtomicLong now = new AtomicLong(-5);
        ClockSink clock = new ClockSink(RATE, now::get);
        now.addAndGet(500_000_000);
        assertThat(fill(clock)).isBetween(RATE / 2, RATE / 2 + 100);
        now.addAndGet(3_600_000_000_000L);
        assertThat(fill(clock)).isLessThanOrEqualTo(200);
    }

    private static int fill(ClockSink clock) {
        int frames = 0;
        while (clock.hasRoom(100)) {
            clock.write(new float[100], new float[100], 100);
            frames += 100;
        }
        return frames;
    }

    @Test
    void aFullTapDropsWholeBlocksAndWrapsAround() {
        Tap tap = new Tap(5);
        float[] left = new float[8];
        float[] right = new float[8];
        tap.write(new float[] {1, 2, 3}, new float[] {-1, -2, -3}, 3);
        tap.write(new float[3], new float[3], 3);
        assertThat(tap.droppedFrames()).isEqualTo(3);
        assertThat(tap.read(left, right)).isEqualTo(3);
        tap.write(new float[] {4, 5, 6, 7}, new float[] {-4, -5, -6, -7}, 4);
        assertThat(tap.read(left, right)).isEqualTo(4);
        assertThat(left).startsWith(4, 5, 6, 7);
        assertThat(right).startsWith(-4, -5, -6, -7);
        assertThat(tap.read(left, right)).isZero();
    }

    @Test
    void whatASourceAllocatesIsCounted() {
        AtomicReference<byte[]> kept = new AtomicReference<>();
        try (AudioOutput output = AudioOutput.silent((left, right, frames) -> kept.set(new byte[1000]), RATE)) {
            assertThat(output.allocatedBytes()).isNegative();
            output.start();
            long bytes = output.allocatedBytes();
            long frames = output.frames();
            await("blocks", () -> output.frames() > frames + 11 * Pump.BLOCK_FRAMES);
            assertThat(output.allocatedBytes() - bytes).isGreaterThan(10_000);
        }
    }

    @Test
    void theAudioThreadAllocatesNothing() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        AtomicLongArray allocated = new AtomicLongArray(120);
        Source probe = (left, right, frames) -> {
            if (counter < allocated.length()) {
                allocated.set(counter++, threads.getCurrentThreadAllocatedBytes());
            }
        };
        try (AudioOutput output = AudioOutput.silent(probe, RATE)) {
            output.tap(60 * Pump.BLOCK_FRAMES);
            output.start();
            await("sound", () -> output.frames() > 120 * Pump.BLOCK_FRAMES);
        }
        int allocatingBlocks = 0;
        for (int i = 1; i < allocated.length(); i++) {
            allocatingBlocks += allocated.get(i) == allocated.get(i - 1) ? 0 : 1;
        }
        // The JVM itself allocates when it first links or compiles a call.
        assertThat(allocatingBlocks).isLessThan(8);
    }
}
