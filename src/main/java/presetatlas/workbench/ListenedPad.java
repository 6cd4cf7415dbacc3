package presetatlas.workbench;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import presetatlas.blend.Blend;
import presetatlas.blend.EvenPad;
import presetatlas.blend.Pad;
import presetatlas.blend.Weights;
import presetatlas.preset.ParameterSet;
import presetatlas.preset.Preset;
import presetatlas.progress.Progress;
import presetatlas.space.Point;
import presetatlas.synth.RenderException;
import presetatlas.synth.Renderer;
import presetatlas.timbre.Listener;
import presetatlas.timbre.NoteMeasures;

/**
 * An {@link EvenPad} that is made when it is first needed, and that outlasts a failure of its renderer: a place that
 * cannot be heard is blended as if nothing could play it. Any number of threads may use it.
 */
final class ListenedPad {
    private final Pad pad;
    private final ParameterSet frozen;
    private final Optional<Renderer> renderer;
    private final Consumer<RenderException> failures;
    private final AtomicReference<@Nullable EvenPad> even = new AtomicReference<>();
    private final AtomicReference<@Nullable EvenPad> deaf = new AtomicReference<>();
    private volatile @Nullable HeardPad heard;
    private volatile boolean failed;

    /** @param failures is told on the thread that met the failure */
    ListenedPad(Pad pad, ParameterSet frozen, Optional<Renderer> renderer, Consumer<RenderException> failures) {
        this.pad = pad;
        this.frozen = frozen;
        this.renderer = renderer;
        this.failures = failures;
    }

    private EvenPad even() {
        return made(even, renderer);
    }

    private EvenPad deaf() {
        return made(deaf, Optional.empty());
    }

    /** With no lock, since the event loop must not wait for a thread of low priority. The first to be made is kept. */
    private EvenPad made(AtomicReference<@Nullable EvenPad> kept, Optional<Renderer> ears) {
        if (kept.get() == null) {
            kept.compareAndSet(null, EvenPad.of(pad, frozen, ears));
        }
        return Objects.requireNonNull(kept.get());
    }

    Optional<HeardPad> heard() {
        return Optional.ofNullable(heard);
    }

    boolean isHeard(Point cursor) {
        return even().isHeard(cursor);
    }

    /** Whether {@link #hearMore} has anything left to do. */
    boolean hasMore() {
        return renderer.isPresent()
                && !failed
                && heard().filter(known -> known.extent() == HeardPad.Extent.SQUARE)
                        .isEmpty();
    }

    /** Listens to the next {@link HeardPad.Extent}. This is slow. */
    Optional<HeardPad> hearMore(Progress progress) {
        HeardPad before = heard;
        try {
            if (before == null) {
                List<NoteMeasures> corners = Listener.quick(renderer.orElseThrow())
                        .cancelledBy(progress)
                        .hearAll(Stream.of(pad.a(), pad.b(), pad.c())
                                .map(corner -> corner.withValuesOf(pad.a(), frozen))
                                .toList());
                reach(new HeardPad(even(), corners, HeardPad.Extent.CORNERS));
            } else if (before.extent() == HeardPad.Extent.CORNERS) {
                before.pad().hearTriangle(progress);
                reach(new HeardPad(before.pad(), before.corners(), HeardPad.Extent.TRIANGLE));
            } else {
                before.pad().hearAll(progress);
                reach(new HeardPad(before.pad(), before.corners(), HeardPad.Extent.SQUARE));
            }
        } catch (RenderException e) {
            fail(e);
        }
        return heard();
    }

    /** Work that was cancelled may end after the work that replaced it, and must not take anything back. */
    private synchronized void reach(HeardPad next) {
        HeardPad before = heard;
        if (before == null || before.extent().compareTo(next.extent()) < 0) {
            heard = next;
        }
    }

    private void fail(RenderException failure) {
        failed = true;
        failures.accept(failure);
    }

    /** The exact blend. This is slow unless the place {@link #isHeard}. */
    Blend at(Point cursor, Progress progress) {
        try {
            return even().at(cursor, progress);
        } catch (RenderException e) {
            fail(e);
            return deaf().sketch(cursor);
        }
    }

    /** What to play at once. Outside the triangle a level cannot be guessed, so an unheard place gives way to its edge. */
    Preset sketch(Point cursor) {
        if (isHeard(cursor)) {
            return even().sketch(cursor).preset();
        }
        return (failed ? deaf().sketch(cursor) : even().sketch(onTriangle(cursor))).preset();
    }

    private static Point onTriangle(Point cursor) {
        Weights weights = Pad.weightsAt(cursor);
        double a = Math.max(0, weights.a());
        double b = Math.max(0, weights.b());
        double c = Math.max(0, weights.c());
        return new Point(
                (a * Pad.A.x() + b * Pad.B.x() + c * Pad.C.x()) / (a + b + c),
                (a * Pad.A.y() + b * Pad.B.y() + c * Pad.C.y()) / (a + b + c));
    }
}
