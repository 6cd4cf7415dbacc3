package presetatlas.synth.fm6;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import presetatlas.progress.Daemons;
import presetatlas.synth.Voice;

/**
 * The vector kernels, once they are fit for the audio thread. Until the JIT has compiled one it is slow and allocates,
 * so each is run on silence until it allocates nothing, and only then handed out. Voices use scalar code meanwhile,
 * and for good where the module is absent. The samples are the same, so the change cannot be heard.
 */
final class KernelLoader {
    /** How often to look whether the engine is in use. A short command is over before the first look. */
    private static final long LOOK_NANOS = TimeUnit.SECONDS.toNanos(2);

    /** About a second of one voice, which is more than a synth renders to warm itself up. */
    private static final int BLOCKS_OF_USE = 1500;

    private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(60);
    private static final long PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(20);

    /** Enough blocks to make the JIT take notice. After them it needs the processor more than it needs further calls. */
    private static final int EAGER_BLOCKS = 1000;

    private static final int ROUND_BLOCKS = 10;
    private static final AtomicBoolean ASKED = new AtomicBoolean();
    private static final AtomicInteger SCALAR_BLOCKS = new AtomicInteger();
    private static volatile @Nullable Kernel voices;
    private static volatile @Nullable Kernel operators;
    private static boolean tried;

    private KernelLoader() {}

    /** The kernel with a voice in each lane, if it is ready. */
    static @Nullable Kernel voices() {
        return voices;
    }

    /** The kernel with an operator in each lane, if it is ready. */
    static @Nullable Kernel operators() {
        return operators;
    }

    /** Notes a block of scalar code. */
    static void countBlock() {
        if (SCALAR_BLOCKS.get() < BLOCKS_OF_USE) {
            SCALAR_BLOCKS.incrementAndGet();
        }
    }

    /** Every synth starts with this engine, but compiling is worth its cost only once that is played. */
    static void warmUpWhenUsed() {
        if (!ASKED.getAndSet(true)) {
            Daemons.yielding("fm6 warm-up").newThread(KernelLoader::awaitUse).start();
        }
    }

    private static void awaitUse() {
        do {
            LockSupport.parkNanos(LOOK_NANOS);
        } while (SCALAR_BLOCKS.get() < BLOCKS_OF_USE && voices == null);
        warmUp();
    }

    static synchronized void warmUp() {
        if (!tried && ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent()) {
            tried = true;
            operators = warmed("OperatorsSimd");
            voices = warmed("VoicesSimd");
        }
    }

    private static @Nullable Kernel warmed(String name) {
        try {
            Kernel kernel = Class.forName(KernelLoader.class.getPackageName() + "." + name)
                    .asSubclass(Kernel.class)
                    .getDeclaredConstructor()
                    .newInstance();
            return stopsAllocating(kernel) ? kernel : null;
        } catch (ReflectiveOperationException | LinkageError | UnsupportedOperationException e) {
            // This processor or this Java cannot run it, and the scalar code gives the same sound.
            return null;
        }
    }

    private static boolean stopsAllocating(Kernel kernel) {
        if (!(ManagementFactory.getThreadMXBean() instanceof ThreadMXBean threads)
                || !threads.isThreadAllocatedMemoryEnabled()) {
            return false;
        }
        float[] state = new float[UnitRows.UNITS * VoiceLanes.UNIT];
        float[] controls = new float[BlockValues.COUNT * UnitRows.WIDTH];
        float[] out = new float[2 * Voice.BLOCK * UnitRows.WIDTH];
        long start = System.nanoTime();
        for (int done = 0; System.nanoTime() - start < PATIENCE_NANOS; done += ROUND_BLOCKS) {
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int block = 0; block < ROUND_BLOCKS; block++) {
                // A branch that was never taken here would later throw the compiled code away.
                kernel.run(state, controls, UnitRows.WIDTH, block % 2 == 0, out);
            }
            if (threads.getCurrentThreadAllocatedBytes() == before) {
                return true;
            }
            if (done > EAGER_BLOCKS) {
                LockSupport.parkNanos(PAUSE_NANOS);
            }
        }
        return false;
    }
}
