package presetatlas.host.clap;

import com.sun.jna.Pointer;
import java.io.IOException;
import java.util.Optional;
import presetatlas.host.ffi.NativeArena;
import presetatlas.host.ffi.NativeCall;
import presetatlas.host.ffi.StereoTap;

/** The audio side of an instance: its ports, and one block after another at 120 beats a minute, stopped. */
final class ClapProcessor {
    private static final int ACTIVATE = 4;
    private static final int DEACTIVATE = 5;
    private static final int START = 6;
    private static final int STOP = 7;
    private static final int PROCESS = 9;
    private static final int COUNT_PORTS = 0;
    private static final int GET_PORT = 1;

    private static final int MAX_PORTS = 256;
    private static final int MAX_CHANNELS = 64;
    private static final int PORT_BYTES = 32;
    private static final int TRANSPORT_BYTES = 104;
    private static final int TRANSPORT_EVENT = 9;
    private static final int HAS_TEMPO_AND_METRE = 1 | 1 << 3;

    private final NativeArena arena;
    private final ClapStruct plugin;
    private final ClapHost host;
    private final Optional<ClapStruct> ports;
    private final int sampleRate;
    private final int maxFrames;
    private final Pointer data;
    private final NativeCall process;
    private StereoTap output;
    private long frame;
    private boolean running;

    ClapProcessor(
            NativeArena arena,
            ClapStruct plugin,
            ClapHost host,
            Optional<ClapStruct> ports,
            ClapEvents events,
            int sampleRate,
            int maxFrames)
            throws IOException {
        this.arena = arena;
        this.plugin = plugin;
        this.host = host;
        this.ports = ports;
        this.sampleRate = sampleRate;
        this.maxFrames = maxFrames;
        data = arena.zeros(64);
        data.setPointer(16, transport(arena));
        data.setPointer(48, events.in());
        data.setPointer(56, events.out());
        process = new NativeCall(arena, plugin.address(PROCESS), "ipp")
                .with(0, Pointer.nativeValue(plugin.memory()))
                .with(1, Pointer.nativeValue(data));
        output = start();
    }

    StereoTap output() {
        return output;
    }

    /** A block that the plug-in says has failed is silence. */
    void process(int frames) {
        if (running) {
            data.setLong(0, frame);
            data.setInt(8, frames);
            host.onAudioSide(true);
            boolean failed = (int) process.call() == 0;
            host.onAudioSide(false);
            if (failed) {
                output.clear(frames);
            }
            frame += frames;
        }
    }

    /** Its ports may have changed meanwhile. */
    void restart() throws IOException {
        stop();
        output = start();
    }

    void stop() {
        if (running) {
            running = false;
            host.onAudioSide(true);
            plugin.run(STOP, plugin.memory());
            host.onAudioSide(false);
            plugin.run(DEACTIVATE, plugin.memory());
        }
    }

    private StereoTap start() throws IOException {
        connect(true, 24, 40);
        Pointer outputs = connect(false, 32, 44);
        if (data.getInt(44) == 0 || outputs.getInt(16) == 0) {
            throw new IOException("it has no audio output");
        }
        if (!plugin.test(ACTIVATE, plugin.memory(), (double) sampleRate, 1, maxFrames)) {
            throw new IOException("it would not start at " + sampleRate + " Hz with blocks of " + maxFrames);
        }
        host.onAudioSide(true);
        running = plugin.test(START, plugin.memory());
        host.onAudioSide(false);
        if (!running) {
            plugin.run(DEACTIVATE, plugin.memory());
            throw new IOException("it would not start processing");
        }
        return new StereoTap(outputs.getPointer(0), outputs.getInt(16), maxFrames);
    }

    /** Gives every port of one direction its channels, and writes their address and count at these offsets. */
    private Pointer connect(boolean input, int buffersAt, int countAt) throws IOException {
        int direction = input ? 1 : 0;
        int count = ports.map(it -> it.count(COUNT_PORTS, plugin.memory(), direction))
                .orElse(0);
        if (count < 0 || count > MAX_PORTS) {
            throw new IOException("it has " + Integer.toUnsignedString(count) + " audio ports");
        }
        Pointer buffers = arena.zeros((long) PORT_BYTES * count);
        for (int port = 0; port < count; port++) {
            Pointer info = arena.zeros(288);
            ports.orElseThrow().test(GET_PORT, plugin.memory(), port, direction, info);
            int channels = info.getInt(264);
            if (channels < 0 || channels > MAX_CHANNELS) {
                throw new IOException("one of its ports has " + Integer.toUnsignedString(channels) + " channels");
            }
            buffers.setPointer((long) PORT_BYTES * port, StereoTap.channels(arena, channels, maxFrames));
            buffers.setInt((long) PORT_BYTES * port + 16, channels);
        }
        data.setPointer(buffersAt, buffers);
        data.setInt(countAt, count);
        return buffers;
    }

    private static Pointer transport(NativeArena arena) {
        Pointer transport = arena.zeros(TRANSPORT_BYTES);
        transport.setInt(0, TRANSPORT_BYTES);
        transport.setShort(10, (short) TRANSPORT_EVENT);
        transport.setInt(16, HAS_TEMPO_AND_METRE);
        transport.setDouble(40, 120);
        transport.setShort(100, (short) 4);
        transport.setShort(102, (short) 4);
        return transport;
    }
}
