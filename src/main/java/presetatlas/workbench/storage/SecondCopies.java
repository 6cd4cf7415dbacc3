package presetatlas.workbench.storage;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import presetatlas.format.Failures;
import presetatlas.format.FormatException;
import presetatlas.workbench.Backups;
import presetatlas.workbench.Home;
import presetatlas.workbench.Job;
import presetatlas.workbench.Realignment;
import presetatlas.workbench.Recent;
import presetatlas.workbench.Workbench;
import presetatlas.workbench.Workspace;
import presetatlas.workbench.WorkspaceMerge;

/** Finds the work that other windows saved beside the open workspace, and merges it if the user agrees. */
@API(status = INTERNAL)
public final class SecondCopies {
    private static final String APART = "keptApart";
    private static final int MAX_CONFLICTS_TOLD = 10;

    private final Workbench bench;
    private final Home home;
    private final Autosave autosave;

    /** The copies that are not to be offered again while this library is open. */
    private final Set<Path> answered = new HashSet<>();

    /** For each copy that was read, when it had been written. */
    private Map<Path, Long> seen = Map.of();

    private List<Offer> offers = List.of();
    private @Nullable Job looking;

    SecondCopies(Workbench bench, Home home, Autosave autosave) {
        this.bench = bench;
        this.home = home;
        this.autosave = autosave;
    }

    /**
     * A copy that holds something new.
     *
     * @param holds such as "2 saved sounds and 1 star"
     */
    public record Offer(Path file, String holds) {}

    /** The copy to ask about, if there is one. */
    public Optional<Offer> offer() {
        return bench.isInTrial() ? Optional.empty() : offers.stream().findFirst();
    }

    static boolean isKeptApart(Path file, Home home) {
        return home.settings().list(APART).contains(file.toString());
    }

    /** Starts again for a workspace that has just been opened. */
    void reset() {
        if (looking != null) {
            looking.cancel();
            looking = null;
        }
        answered.clear();
        seen = Map.of();
        offers = List.of();
        look();
    }

    /** A new copy may have the name of one that was kept apart and has since been deleted. */
    void forget(Path copy) {
        bench.settings()
                .put(
                        APART,
                        bench.settings().list(APART).stream()
                                .filter(other -> !other.equals(copy.toString()))
                                .toList());
    }

    /** Looks in the background for copies that have been closed or changed since the last look. */
    public void look() {
        if (looking != null && bench.jobs().running().contains(looking)) {
            return;
        }
        Autosave.Target target = autosave.target();
        Workspace ours = bench.workspace();
        Map<Path, Long> before = seen;
        Set<Path> skipped = Set.copyOf(answered);
        looking = bench.jobs()
                .<Runnable>run(
                        "Looking for other copies",
                        progress -> {
                            Map<Path, Long> closed = closedCopies(target, skipped);
                            if (closed.equals(before)) {
                                return () -> {};
                            }
                            List<Offer> found = closed.keySet().stream()
                                    .flatMap(file -> offerOf(file, target, ours).stream())
                                    .toList();
                            return () -> {
                                seen = closed;
                                offers = found.stream()
                                        .filter(offer -> !answered.contains(offer.file))
                                        .toList();
                            };
                        },
                        Runnable::run);
    }

    private Map<Path, Long> closedCopies(Autosave.Target target, Set<Path> skipped) {
        Map<Path, Long> closed = new LinkedHashMap<>();
        // Among the user's own files, one may be numbered like a copy but be about another library.
        WorkspacePaths.copies(target.file()).stream()
                .filter(file ->
                        target.evidence().census() != null && !skipped.contains(file) && !isKeptApart(file, home))
                .filter(file -> WorkspacePaths.isIn(home, file)
                        || LibrarySources.peek(file).equals(Optional.of(target.sources())))
                .filter(file -> !WorkspaceLocks.isOpenElsewhere(file, home))
                .forEach(file -> closed.put(file, file.toFile().lastModified()));
        return closed;
    }

    private Optional<Offer> offerOf(Path file, Autosave.Target target, Workspace ours) {
        try {
            WorkCounts holds = new WorkCounts();
            Merged.of(file, target, ours).merge.gains().forEach((kind, count) -> holds.plus(count, words(kind)));
            return Optional.of(new Offer(file, holds.toString())).filter(offer -> !offer.holds.isEmpty());
        } catch (IOException e) {
            bench.notices()
                    .problem("A second window's copy of this workspace could not be read. " + Failures.describe(e));
            return Optional.empty();
        }
    }

    private static String words(WorkspaceMerge.Gain kind) {
        return kind == WorkspaceMerge.Gain.PERFORM_SETUP
                ? "Perform setup"
                : kind.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    /** Asks again when the library is next opened. */
    public void later(Offer offer) {
        answered.add(offer.file);
        offers = offers.stream().filter(other -> !other.equals(offer)).toList();
        bench.changed();
    }

    /** Never asks again, and lists the copy among the recent workspaces. */
    public void keepApart(Offer offer) {
        later(offer);
        bench.settings()
                .put(
                        APART,
                        Stream.concat(bench.settings().list(APART).stream(), Stream.of(offer.file.toString()))
                                .toList());
        List<Recent> open = RecentFiles.in(bench.settings()).stream().limit(1).toList();
        RecentFiles.putFirst(
                new Recent(
                        WorkspacePaths.title(home, offer.file, autosave.target().sources()), offer.file),
                bench.settings());
        open.forEach(recent -> RecentFiles.putFirst(recent, bench.settings()));
        bench.notices().say("Kept apart. File > Open recent has the other copy: " + offer.file);
    }

    /** Adds the copy's work as one step to undo and, once that is saved, turns the copy into a backup. */
    public void merge(Offer offer) {
        later(offer);
        Autosave.Target target = autosave.target();
        Workspace ours = bench.workspace();
        bench.jobs()
                .<Runnable>run(
                        "Merging",
                        progress -> {
                            if (WorkspaceLocks.isOpenElsewhere(offer.file, home)) {
                                throw new FormatException(offer.file.toString(), "another Preset Atlas has it open");
                            }
                            Merged merged = Merged.of(offer.file, target, ours);
                            Workspace next = Realignment.redone(merged.merge.result(), progress);
                            return () -> {
                                if (autosave.target().equals(target)
                                        && bench.workspace().equals(ours)) {
                                    autosave.retarget(
                                            new Autosave.Target(target.file(), target.sources(), merged.evidence));
                                    bench.change("Merge", next);
                                    setAside(offer, merged.merge.conflicts());
                                } else if (autosave.target().file().equals(target.file())) {
                                    // The result lacks the changes made meanwhile.
                                    merge(offer);
                                }
                            };
                        },
                        Runnable::run);
    }

    private void setAside(Offer offer, List<String> conflicts) {
        CompletableFuture<Optional<String>> saved = autosave.save();
        bench.jobs()
                .run(
                        "Setting the merged copy aside",
                        progress -> {
                            Optional<String> failure = saved.join();
                            if (failure.isPresent()) {
                                throw new IOException("The merge is not saved yet. " + failure.get());
                            }
                            return Files.move(offer.file, Backups.nameFor(offer.file));
                        },
                        backup -> {
                            RecentFiles.remove(offer.file, bench.settings());
                            answered.remove(offer.file);
                            if (!conflicts.isEmpty()) {
                                int more = conflicts.size() - MAX_CONFLICTS_TOLD;
                                bench.notices()
                                        .problem(conflicts.stream()
                                                        .limit(MAX_CONFLICTS_TOLD)
                                                        .collect(Collectors.joining(" "))
                                                + (more > 0 ? " And " + more + " more like these." : ""));
                            }
                            bench.notices()
                                    .say("Merged " + offer.holds + ". Undo takes that back."
                                            + (conflicts.isEmpty()
                                                    ? ""
                                                    : " See Messages for where the copies disagreed.")
                                            + " The other copy is kept as " + backup);
                            // What the remaining copies hold may be here by now.
                            seen = Map.of();
                            offers = List.of();
                            look();
                        });
    }

    private record Merged(WorkspaceMerge merge, SourceEvidence evidence) {
        static Merged of(Path file, Autosave.Target target, Workspace ours) throws IOException {
            WorkspaceReader reader = WorkspaceReader.of(file);
            WorkTransfer transfer =
                    reader.onto(Objects.requireNonNull(target.evidence().census()));
            return new Merged(
                    new WorkspaceMerge(Realignment.undone(ours), reader.workspace(transfer)),
                    target.evidence().plus(transfer.evidence()));
        }
    }
}
