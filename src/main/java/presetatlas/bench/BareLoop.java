package presetatlas.bench;

import java.io.IOException;
import java.util.List;
import presetatlas.host.NativePlugin;
import presetatlas.host.PluginInfo;
import presetatlas.host.PluginParameter;
import presetatlas.host.PluginSound;
import presetatlas.host.process.MessageReader;
import presetatlas.host.process.ParentProcess;
import presetatlas.host.process.PluginLoaders;

/**
 * A child that plays a one-second note of each sound that it is sent, and keeps nothing: no note is settled, checked,
 * limited or passed on. It answers when all are done.
 */
final class BareLoop {
    static final int RATE = 48_000;
    static final int KEY = 60;
    static final int VELOCITY = 100;
    static final int HELD_FRAMES = 38_400;

    private static final int BLOCK = 512;

    private final float[] left = new float[BLOCK];
    private final float[] right = new float[BLOCK];

    private BareLoop() {}

    public static void main(String[] args) throws IOException {
        ParentProcess parent = ParentProcess.connect();
        BareLoop loop = new BareLoop();
        while (true) {
            MessageReader in = new MessageReader(parent.receive());
            PluginInfo plugin = in.plugin();
            for (PluginSound sound : in.list(in::sound)) {
                try (NativePlugin instance = PluginLoaders.of(plugin.format()).open(plugin, RATE, BLOCK)) {
                    loop.play(instance, sound);
                }
            }
            parent.send(new byte[0]);
        }
    }

    private void play(NativePlugin instance, PluginSound sound) throws IOException {
        if (sound.state().length > 0) {
            instance.restore(sound.state());
        }
        List<PluginParameter> parameters = instance.parameters();
        for (int i = 0; i < parameters.size(); i++) {
            Double value = sound.values().get(parameters.get(i).id());
            if (value != null) {
                instance.set(i, value);
            }
        }
        instance.midi(0x90, KEY, VELOCITY);
        run(instance, HELD_FRAMES);
        instance.midi(0x80, KEY, 0);
        run(instance, RATE - HELD_FRAMES);
    }

    private void run(NativePlugin instance, int frames) {
        for (int at = 0; at < frames; at += BLOCK) {
            instance.process(left, right, Math.min(BLOCK, frames - at));
        }
    }
}
