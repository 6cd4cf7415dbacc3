package presetatlas.workbench;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import presetatlas.blend.Blending;
import presetatlas.blend.Generator;
import presetatlas.blend.History;
import presetatlas.blend.Pad;
import presetatlas.blend.Tuning;
import presetatlas.catalog.Renderers;
import presetatlas.format.Failures;
import presetatlas.preset.Library;
import presetatlas.preset.ParameterSet;
import presetatlas.preset.Preset;
import presetatlas.progress.Progress;
import presetatlas.space.Pca;
import presetatlas.space.Point;
import presetatlas.synth.RenderException;

/**
 * Finds corners B and C in the background.
 *
 * <p>A step that still lacks them has A on all three corners. That is part of the workspace, so however such a step
 * comes to be the active one, by a click, undo or opening a file, it gets its corners, and from the same seed.
 */
final class CornerSearch {
    private final Workbench bench;
    private final PadListening listening;

    /** Clicks that came before the corners did. They are made in turn, so a run does not depend on the clock. */
    private final List<Point> early = new ArrayList<>();

    private @Nullable List<GeneratorChoice> generators;
    private @Nullable Job job;
    private @Nullable History asked;

    CornerSearch(Workbench bench) {
        this.bench = bench;
        listening = new PadListening(bench);
        bench.watch(this::wish, wish -> ask());
    }

    PadListening listening() {
        return listening;
    }

    /** The pad of a step whose corners are yet to come. */
    static Pad awaiting(Preset a) {
        return Pad.of(a, a, a);
    }

    static boolean isAwaited(History history) {
        Pad pad = history.pad();
        return !history.nodes().get(history.active()).isStart()
                && pad.b().equals(pad.a())
                && pad.c().equals(pad.a());
    }

    /** A copy in which the active node, which a click made, has other corners. */
    static History withPad(History history, Pad pad) {
        List<History.Node> nodes = history.nodes();
        History next = History.start(nodes.get(0).pad(), history.seed());
        for (int number = 1; number < nodes.size(); number++) {
            History.Node node = nodes.get(number);
            Pad corners = number == history.active() ? pad : node.pad();
            next = next.resumedFrom(node.parent());
            next = node.isStart() ? next.restarted(corners) : next.clicked(node.cursor(), corners);
        }
        return next.resumedFrom(history.active());
    }

    List<GeneratorChoice> generators() {
        if (generators == null) {
            generators = GeneratorChoice.find(
                    problem -> bench.loop().post(() -> bench.notices().problem(problem)));
        }
        return generators;
    }

    /** The workspace's generator, or the guided one in place of a plug-in that is not here. */
    GeneratorChoice generator() {
        return generators().stream()
                .filter(choice ->
                        choice.id().equals(bench.workspace().generatorSetting().generator()))
                .findFirst()
                .orElse(GeneratorChoice.GUIDED);
    }

    boolean isRunning() {
        return job != null && bench.jobs().running().contains(job);
    }

    /** Takes a click on a pad that has no corners yet. If the search for them was cancelled, it starts again. */
    void clickedEarly(Point cursor) {
        if (isRunning()) {
            early.add(cursor);
        } else {
            early.clear();
            ask();
        }
    }

    private Optional<Wish> wish() {
        Workspace now = bench.workspace();
        return now.history()
                .filter(CornerSearch::isAwaited)
                .map(history -> new Wish(
                        history,
                        bench.blender().pad().orElseThrow().a(),
                        now.library(),
                        now.frozen(),
                        now.tuning(),
                        now.isPlain(),
                        generator(),
                        now.generatorSetting().focus(),
                        bench.renderers()));
    }

    private void ask() {
        if (job != null) {
            job.cancel();
            job = null;
        }
        Wish wish = wish().orElse(null);
        if (wish == null || !wish.history().equals(asked)) {
            early.clear();
        }
        asked = wish == null ? null : wish.history();
        if (wish != null) {
            Pca pca = bench.analysis().map().projection().pca();
            Optional<ListenedPad> clicked = wish.plain()
                    ? Optional.empty()
                    : Optional.of(listening.of(wish.before().pad(), wish.frozen()));
            job = bench.jobs()
                    .run(
                            "Finding new corners",
                            progress -> wish.granted(pca, clicked, listening::report, progress),
                            this::deliver);
        }
    }

    private void deliver(Offer offer) {
        List<Point> clicks = List.copyOf(early);
        History history = bench.workspace().history().orElseThrow();
        Pad pad = Pad.of(history.pad().a(), offer.pad().b(), offer.pad().c());
        bench.change("Blend", bench.workspace().withHistory(withPad(history, pad)), UndoStack.COMPLETION);
        if (offer.problem() != null) {
            bench.notices().problem(offer.problem());
        }
        clicks.forEach(listening::clickInTurn);
    }

    private record Offer(Pad pad, @Nullable String problem) {}

    /** All that decides the corners. {@code a} has any edits made since the click. */
    private record Wish(
            History history,
            Preset a,
            Library library,
            ParameterSet frozen,
            Tuning tuning,
            boolean plain,
            GeneratorChoice generator,
            double focus,
            Renderers renderers) {
        History.Node node() {
            return history.nodes().get(history.active());
        }

        History before() {
            return history.resumedFrom(node().parent());
        }

        /** @param clicked the even pad that was clicked, or none if the workspace is plain */
        Offer granted(Pca pca, Optional<ListenedPad> clicked, Consumer<RenderException> failures, Progress progress) {
            // After an edit or another freeze, the same click would not give A, and so is left out of what is learnt.
            boolean repeats = clicked.map(even -> even.at(node().cursor(), progress))
                    .orElseGet(() -> before().pad().at(node().cursor(), tuning).keeping(frozen))
                    .preset()
                    .sameValues(a);
            try {
                return new Offer(
                        plain ? propose(generator.at(focus), pca, repeats) : proposeByEar(pca, repeats, failures),
                        null);
            } catch (RuntimeException | LinkageError e) {
                return new Offer(
                        propose(GeneratorChoice.CLASSIC.at(focus), pca, repeats),
                        "The generator " + generator + " failed, so these corners are Classic's. "
                                + Failures.describe(e));
            }
        }

        private Pad proposeByEar(Pca pca, boolean repeats, Consumer<RenderException> failures) {
            try {
                return propose(generator.at(focus, false), pca, repeats);
            } catch (RenderException e) {
                failures.accept(e);
                return propose(GeneratorChoice.CLASSIC.at(focus), pca, repeats);
            }
        }

        private Pad propose(Generator using, Pca pca, boolean repeats) {
            // Counting the node in gives a second try from the same parent other corners.
            Blending run = Blending.resume(
                            repeats ? before().pad() : awaiting(a),
                            before(),
                            library,
                            pca,
                            history.seed() + history.active())
                    .using(using)
                    .using(renderers);
            Point cursor = repeats ? node().cursor() : Pad.A;
            return (plain ? run.click(cursor, frozen, tuning) : run.click(cursor, a, frozen)).pad();
        }
    }
}
