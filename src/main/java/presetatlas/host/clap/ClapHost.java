package presetatlas.host.clap;

import static presetatlas.host.ffi.Upcalls.at;
import static presetatlas.host.ffi.Upcalls.words;

import com.sun.jna.Callback;
import com.sun.jna.Pointer;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import presetatlas.host.ffi.NativeArena;
import presetatlas.host.ffi.Upcalls;

/**
 * What one instance may ask of us. Requests to process, flush or read values again need no action, since blocks never
 * stop and values are asked for afresh each time.
 */
final class ClapHost implements AutoCloseable {
    private static final int MIN_TIMER_MILLIS = 10;
    private static final int NOTES_AND_MIDI = 3;

    private static final Map<Long, ClapHost> LIVE = new ConcurrentHashMap<>();
    private static final Callback NOTHING = words((self, a, b, c) -> 0);
    private static final Map<String, Pointer> EXTENSIONS = Map.of(
            "clap.thread-check",
            Upcalls.table(List.of(
                    words((self, a, b, c) -> of(self).isMainThread() ? 1 : 0),
                    words((self, a, b, c) -> Thread.currentThread().equals(of(self).audioThread) ? 1 : 0))),
            "clap.timer-support",
            Upcalls.table(List.of(
                    words((self, millis, id, c) -> of(self).addTimer((int) millis, at(id))),
                    words((self, id, b, c) -> of(self).timers.remove((int) id) == null ? 0 : 1))),
            "clap.note-ports",
            Upcalls.table(List.of(words((self, a, b, c) -> NOTES_AND_MIDI), NOTHING)),
            "clap.params",
            Upcalls.table(List.of(NOTHING, NOTHING, NOTHING)),
            "clap.state",
            Upcalls.table(List.of(NOTHING)),
            "clap.latency",
            Upcalls.table(List.of(NOTHING)));
    private static final Pointer FUNCTIONS = Upcalls.table(List.of(
            words((self, id, b, c) -> Pointer.nativeValue(EXTENSIONS.get(ClapStruct.text(id)))),
            words((self, a, b, c) -> of(self).restart.getAndSet(true) ? 1 : 0),
            NOTHING,
            words((self, a, b, c) -> of(self).callback.getAndSet(true) ? 1 : 0)));

    private record Schedule(long periodNanos, long due) {}

    private final NativeArena arena = new NativeArena();
    private final Pointer struct = ClapStruct.introduction(arena, 24, FUNCTIONS, 56, 4);
    private final Thread mainThread = Thread.currentThread();
    private final AtomicBoolean callback = new AtomicBoolean();
    private final AtomicBoolean restart = new AtomicBoolean();
    private final Map<Integer, Schedule> timers = new ConcurrentHashMap<>();
    private volatile @Nullable Thread audioThread;
    private int nextTimer;

    ClapHost() {
        LIVE.put(Pointer.nativeValue(struct), this);
    }

    Pointer pointer() {
        return struct;
    }

    /** Any thread is the audio thread while it makes the audio side's calls, even the main one. */
    void onAudioSide(boolean now) {
        audioThread = now ? Thread.currentThread() : null;
    }

    boolean takeCallbackRequest() {
        return callback.getAndSet(false);
    }

    boolean takeRestartRequest() {
        return restart.getAndSet(false);
    }

    void fireTimers(IntConsumer fire) {
        long now = System.nanoTime();
        timers.forEach((id, timer) -> {
            if (now - timer.due() >= 0) {
                timers.replace(id, new Schedule(timer.periodNanos(), now + timer.periodNanos()));
                fire.accept(id);
            }
        });
    }

    @Override
    public void close() {
        LIVE.remove(Pointer.nativeValue(struct));
        arena.close();
    }

    private boolean isMainThread() {
        return Thread.currentThread().equals(mainThread);
    }

    private int addTimer(int millis, Pointer id) {
        long period = TimeUnit.MILLISECONDS.toNanos(Math.max(MIN_TIMER_MILLIS, Integer.toUnsignedLong(millis)));
        id.setInt(0, nextTimer);
        timers.put(nextTimer++, new Schedule(period, System.nanoTime() + period));
        return 1;
    }

    private static ClapHost of(long self) {
        ClapHost host = LIVE.get(self);
        if (host == null) {
            throw new IllegalStateException("the plug-in called its host after it was destroyed");
        }
        return host;
    }
}
