package presetatlas.workbench.playback;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import presetatlas.link.SynthLink;
import presetatlas.preset.Preset;

/**
 * Hands out the synth's free voices, each with its own sound, pitch and level. When all are held, the oldest gives way.
 * Any thread may call it and its handles.
 */
@API(status = INTERNAL)
public final class VoiceAllocator {
    private final SynthLink link;
    private final Runnable beforeStart;
    private final Deque<Handle> held = new ArrayDeque<>();

    /** The longest unused comes first, so that quick taps are not merged on their way to the synth. */
    private final Deque<Integer> spare =
            new ArrayDeque<>(IntStream.range(0, SynthLink.VOICES).boxed().toList());

    VoiceAllocator(SynthLink link, Runnable beforeStart) {
        this.link = link;
        this.beforeStart = beforeStart;
    }

    /**
     * Ends any audition and strikes a voice, which is held until it is released.
     *
     * @param preset whose schema picks the engine, whatever library is open
     * @param pitch in MIDI keys with their fractions, 0 to 127
     * @param level a factor of amplitude, 0 to 1
     */
    public Handle start(Preset preset, double pitch, double level) {
        beforeStart.run();
        synchronized (this) {
            if (spare.isEmpty()) {
                held.getFirst().release();
            }
            Handle handle = new Handle(spare.removeFirst(), preset);
            held.addLast(handle);
            handle.change(pitch, level);
            return handle;
        }
    }

    /** How many voices are held. */
    public synchronized int held() {
        return held.size();
    }

    synchronized void releaseAll() {
        List.copyOf(held).forEach(Handle::release);
    }

    /** One stroke of a voice. Once it has been released, stolen or ended by a panic, its methods do nothing. */
    public final class Handle {
        private final int id;
        private Preset preset;

        private Handle(int id, Preset preset) {
            this.id = id;
            this.preset = preset;
        }

        /** Glides to another pitch and level. */
        public void change(double pitch, double level) {
            synchronized (VoiceAllocator.this) {
                change(preset, pitch, level);
            }
        }

        /** Glides to another sound too. One of another engine is struck anew. */
        public void change(Preset next, double pitch, double level) {
            synchronized (VoiceAllocator.this) {
                if (isHeld()) {
                    preset = next;
                    link.voice(id, next, pitch, level);
                }
            }
        }

        /** Lets the sound die away. */
        public void release() {
            synchronized (VoiceAllocator.this) {
                if (held.remove(this)) {
                    link.voiceOff(id);
                    spare.addLast(id);
                }
            }
        }

        public boolean isHeld() {
            synchronized (VoiceAllocator.this) {
                return held.contains(this);
            }
        }
    }
}
