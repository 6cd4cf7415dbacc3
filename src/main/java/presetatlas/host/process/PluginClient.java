package presetatlas.host.process;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import presetatlas.host.PluginInfo;
import presetatlas.host.PluginParameter;
import presetatlas.host.PluginProgram;
import presetatlas.host.PluginSound;
import presetatlas.host.process.PluginWorker.Request;
import presetatlas.synth.Note;

/**
 * Asks things of one plug-in, which runs in a child process. It is for one thread at a time, though any may close it.
 *
 * <p>The child starts with the first question. A crash or hang fails that question with a {@link ChildFailure}, and the
 * next one starts a new child. Messages are clauses that do not name the plug-in, such as "it crashed".
 */
@API(status = INTERNAL)
public final class PluginClient implements AutoCloseable {
    /** The system property that says how many seconds a plug-in may take over one thing before it counts as hung. */
    public static final String LIMIT_PROPERTY = "presetatlas.plugin.seconds";

    private static final int USUAL_LIMIT_SECONDS = 20;

    /** How many times slower than real time a plug-in may render, on top of the limit. */
    private static final int MAX_SLOWNESS = 2;

    /** Both channels must fit in one message, beside the state. */
    private static final int MAX_FRAMES = 30_000_000;

    private final PluginInfo plugin;
    private final Duration limit;
    private final WorkerLink link = new WorkerLink();

    /** A note as the plug-in gave it, and what the plug-in held just before. */
    @SuppressWarnings("ArrayRecordComponent")
    record Take(PluginSound readBack, float[] left, float[] right) {}

    public PluginClient(PluginInfo plugin) {
        this(plugin, usualLimit());
    }

    /** @param limit for each answer */
    public PluginClient(PluginInfo plugin, Duration limit) {
        this.plugin = plugin;
        this.limit = limit;
    }

    public static Duration usualLimit() {
        return Duration.ofSeconds(Math.max(1, Integer.getInteger(LIMIT_PROPERTY, USUAL_LIMIT_SECONDS)));
    }

    public List<PluginParameter> parameters() throws IOException {
        MessageReader in = link.askAlone(request(Request.PARAMETERS), limit);
        return in.list(in::parameter);
    }

    public List<PluginProgram> programs() throws IOException {
        MessageReader in = link.askAlone(request(Request.PROGRAMS), limit);
        return in.list(in::program);
    }

    /** Its state and all its values, some blocks after it has loaded one of its programs. */
    public PluginSound load(PluginProgram program) throws IOException {
        return link.askAlone(request(Request.LOAD).program(program), limit).sound();
    }

    /** As {@link presetatlas.host.NativePlugin#presetFiles}, of a new instance that was given the sound. */
    public Map<String, byte[]> presetFiles(PluginSound sound, String name) throws IOException {
        MessageReader in =
                link.askAlone(request(Request.PRESET_FILES).sound(sound).text(name), limit);
        return in.map(in::text, in::bytes);
    }

    /** @param waitMillis how long a new instance is left to load the sound, beyond a few blocks */
    Take render(PluginSound sound, Note note, int sampleRate, int waitMillis) throws IOException {
        int frames = note.frames(sampleRate);
        if (frames > MAX_FRAMES) {
            throw new IllegalArgumentException("a note of " + frames + " frames is too long for a plug-in to render");
        }
        MessageWriter request = request(Request.RENDER)
                .whole(sampleRate)
                .sound(sound)
                .whole(waitMillis)
                .whole(note.key())
                .whole(note.velocity())
                .whole((int) Math.min(frames, Math.round(note.holdSeconds() * sampleRate)))
                .whole(frames);
        MessageReader in = link.askAlone(
                request, limit.plusMillis(2L * waitMillis).plusSeconds((long) (MAX_SLOWNESS * note.lengthSeconds())));
        return new Take(in.sound(), in.samples(), in.samples());
    }

    private MessageWriter request(Request kind) {
        return new MessageWriter().text(kind.name()).plugin(plugin);
    }

    /** Ends the child. A later question starts another. */
    @Override
    public void close() {
        link.close();
    }
}
