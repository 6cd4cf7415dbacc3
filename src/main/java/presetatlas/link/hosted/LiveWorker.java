package presetatlas.link.hosted;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiConsumer;
import presetatlas.format.Failures;
import presetatlas.host.NativePlugin;
import presetatlas.host.PluginInfo;
import presetatlas.host.PluginParameter;
import presetatlas.host.PluginSound;
import presetatlas.host.process.MessageReader;
import presetatlas.host.process.MessageWriter;
import presetatlas.host.process.ParentProcess;
import presetatlas.host.process.PluginLoaders;
import presetatlas.link.SynthServer;
import presetatlas.link.server.KeyMethods;
import presetatlas.progress.Daemons;

/**
 * The child process of a {@link LiveClient}: one plug-in on the audio device. Notes come over loopback OSC. Which plug-in
 * it is, and its sound, come only through the pipe. The first thread is the plug-in's control thread.
 */
final class LiveWorker {
    /** What a request begins with. An answer begins with whether all went well, and if not goes on with why. */
    enum Request {
        LOAD,
        READ,
        SET,
        CHECK,
        FINISH,
        /** It overtakes the others, and has no answer. */
        RECORDED_NOTE
    }

    /** Enough for a load that is queued for the audio side, and for a fade around it. */
    private static final int SETTLING_BLOCKS = 16;

    /** About three seconds. Polls are counted, not time, so that a computer's sleep is not taken for a hang. */
    private static final int MAX_POLLS_IN_A_BLOCK = 10_000;

    private static final long POLL_NANOS = 250_000;
    private static final long IDLE_MILLIS = 20;

    private final NativePlugin plugin;
    private final List<PluginParameter> parameters;
    private final PluginPlayer player;
    private final SynthServer server;
    private final Queue<String> notices = new ConcurrentLinkedQueue<>();
    private final BlockingQueue<byte[]> requests = new LinkedBlockingQueue<>();
    private final float[] left = new float[PluginPlayer.BLOCK];
    private final float[] right = new float[PluginPlayer.BLOCK];
    private volatile boolean over;

    private LiveWorker(MessageReader in) throws IOException {
        PluginInfo info = in.plugin();
        plugin = PluginLoaders.of(info.format()).open(info, SynthServer.SAMPLE_RATE, PluginPlayer.BLOCK);
        parameters = plugin.parameters();
        settle();
        PluginPlayer made = new PluginPlayer(plugin, in.number());
        player = made;
        server = SynthServer.local()
                .withOutput(in.list(in::text))
                .start(made, warnings -> new KeyMethods(made, warnings)::apply, notices::add);
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        ParentProcess parent = ParentProcess.connect();
        LiveWorker worker;
        try {
            worker = new LiveWorker(new MessageReader(parent.receive()));
        } catch (IOException | RuntimeException | LinkageError e) {
            parent.send(failure(e));
            return;
        }
        worker.serve(parent);
    }

    private void serve(ParentProcess parent) throws IOException, InterruptedException {
        MessageWriter ready = new MessageWriter().flag(true);
        parent.send(ready.whole(server.address().getPort())
                .number(server.bufferSeconds())
                .list(parameters, ready::parameter)
                .toBytes());
        Daemons.named("atlas-requests").newThread(() -> receive(parent)).start();
        Daemons.named("atlas-timer").newThread(this::awaitEnd).start();
        while (true) {
            byte[] request = requests.poll(IDLE_MILLIS, TimeUnit.MILLISECONDS);
            if (request != null) {
                parent.send(answer(new MessageReader(request)));
            }
            plugin.idle();
        }
    }

    private void receive(ParentProcess parent) {
        try {
            while (true) {
                byte[] request = parent.receive();
                MessageReader in = new MessageReader(request);
                if (Request.valueOf(in.text()) == Request.RECORDED_NOTE) {
                    player.play(in.samples());
                } else {
                    requests.add(request);
                }
            }
        } catch (IOException e) {
            parent.exit();
        }
    }

    private void awaitEnd() {
        try {
            server.await();
            over = true;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private byte[] answer(MessageReader in) {
        MessageWriter out = new MessageWriter().flag(true);
        try {
            switch (Request.valueOf(in.text())) {
                case LOAD -> out.sound(load(in.sound()));
                case READ -> out.sound(load(new PluginSound(new byte[0], Map.of())));
                case SET -> set(in.sound().values(), player::set);
                case CHECK -> check(out);
                case FINISH -> server.close();
                case RECORDED_NOTE -> throw new IllegalStateException("a recorded note waits for nothing");
            }
            return out.toBytes();
        } catch (IOException | RuntimeException | LinkageError e) {
            return failure(e);
        }
    }

    private static byte[] failure(Throwable cause) {
        return new MessageWriter().flag(false).text(Failures.describe(cause)).toBytes();
    }

    /** Returns what the plug-in then holds. */
    private PluginSound load(PluginSound sound) throws IOException {
        player.borrow();
        try {
            if (sound.state().length > 0) {
                plugin.restore(sound.state());
                settle();
            }
            if (!sound.values().isEmpty()) {
                set(sound.values(), plugin::set);
                settle();
            }
            Map<String, Double> values = new HashMap<>();
            for (int i = 0; i < parameters.size(); i++) {
                values.put(parameters.get(i).id(), plugin.get(i));
            }
            return new PluginSound(plugin.state(), values);
        } finally {
            player.giveBack();
        }
    }

    private void set(Map<String, Double> values, BiConsumer<Integer, Double> setter) {
        for (int i = 0; i < parameters.size(); i++) {
            Double value = values.get(parameters.get(i).id());
            if (value != null) {
                setter.accept(i, value);
            }
        }
    }

    private void settle() {
        for (int block = 0; block < SETTLING_BLOCKS; block++) {
            plugin.process(left, right, PluginPlayer.BLOCK);
            plugin.idle();
        }
    }

    private void check(MessageWriter out) throws IOException {
        long calls = player.calls();
        for (int polls = 0; calls % 2 == 1 && player.calls() == calls; polls++) {
            if (polls == MAX_POLLS_IN_A_BLOCK) {
                throw new IOException("it hung");
            }
            LockSupport.parkNanos(POLL_NANOS);
        }
        if (player.isUnplayable()) {
            throw new IOException("it gave samples that are not numbers");
        }
        List<String> news = new ArrayList<>();
        for (String notice = notices.poll(); notice != null; notice = notices.poll()) {
            news.add(notice);
        }
        out.flag(over).list(news, out::text);
    }
}
