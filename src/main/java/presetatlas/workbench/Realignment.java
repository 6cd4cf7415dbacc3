package presetatlas.workbench;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.apiguardian.api.API;
import presetatlas.blend.History;
import presetatlas.blend.Pad;
import presetatlas.preset.Preset;
import presetatlas.progress.Progress;
import presetatlas.space.AlignedLibrary;
import presetatlas.space.Alignment;

/**
 * Moves a workspace onto another alignment of its source. A preset of the source, its renamed self and its edits are
 * all renumbered alike, so that they stay tied to each other.
 */
@API(status = INTERNAL)
public final class Realignment {
    private final Workspace from;
    private final AlignedLibrary target;
    private final UnaryOperator<Preset> stranger;

    /** For each preset that comes from the source, the position there of the one that it follows. */
    private final Map<Preset, Integer> leaders = new HashMap<>();

    private final Map<Preset, Preset> moved = new HashMap<>();

    private Realignment(Workspace from, AlignedLibrary target, UnaryOperator<Preset> stranger) {
        this.from = from;
        this.target = target;
        this.stranger = stranger;
    }

    /** Saved sounds and blends are aligned with the library too. */
    static Workspace of(Workspace from, AlignedLibrary target, Alignment method) {
        return new Realignment(from, target, target::align)
                .result()
                .withMapSettings(from.mapSettings().with(method));
    }

    /** Moves only what comes from the source, which can be reversed exactly. A file refers to the unaligned source. */
    static Workspace ofSourceOnly(Workspace from, AlignedLibrary target) {
        return new Realignment(from, target, preset -> preset).result();
    }

    /** The workspace over its source as that was read. */
    public static Workspace undone(Workspace shown) {
        return shown.mapSettings().alignment() == Alignment.NONE
                ? shown
                : ofSourceOnly(shown, AlignedLibrary.of(shown.source().original(), Alignment.NONE, Progress.NONE));
    }

    /** The reverse of {@link #undone}: aligns the source as the workspace's settings say. */
    public static Workspace redone(Workspace plain, Progress progress) {
        Alignment method = plain.mapSettings().alignment();
        return method == Alignment.NONE
                ? plain
                : ofSourceOnly(plain, AlignedLibrary.of(plain.source().original(), method, progress));
    }

    private Workspace result() {
        CuratedLibrary curated = curated();
        for (Marker marker : from.markers()) {
            Integer leader = leaders.get(marker.original());
            if (leader != null && !marker.isBlend()) {
                leaders.putIfAbsent(marker.preset(), leader);
            }
        }
        return from.mapped(this::follow)
                .withSource(target)
                .withCurated(curated)
                .withTurn(null)
                .withHistory(from.history().map(this::follow).orElse(null))
                .withMarkers(from.markers().stream()
                        .map(marker -> new Marker(
                                follow(marker.preset()), follow(marker.original()), follow(marker.parents())))
                        .toList());
    }

    private CuratedLibrary curated() {
        // Changes to presets that the source no longer has are kept, in case those come back.
        Map<Preset, Preset> relabelled = new LinkedHashMap<>(from.curated().relabelled());
        Map<Preset, Integer> removed = new LinkedHashMap<>(from.curated().removed());
        List<Preset> before = from.source().library().presets();
        before.forEach(relabelled::remove);
        before.forEach(removed::remove);
        for (int i = 0; i < before.size(); i++) {
            Preset after = target.library().get(i);
            leaders.putIfAbsent(before.get(i), i);
            Preset label = from.curated().relabelled().get(before.get(i));
            if (label != null) {
                leaders.putIfAbsent(label, i);
                relabelled.put(after, label.withValues(after.toArray()));
            }
            Integer spared = from.curated().removed().get(before.get(i));
            if (spared != null) {
                removed.put(after, spared);
            }
        }
        return new CuratedLibrary(target.library(), relabelled, removed, follow(from.saved()));
    }

    private Preset follow(Preset preset) {
        return moved.computeIfAbsent(preset, key -> {
            Integer leader = leaders.get(key);
            return leader == null ? stranger.apply(key) : from.source().carry(key, leader, target);
        });
    }

    private List<Preset> follow(List<Preset> presets) {
        return presets.stream().map(this::follow).toList();
    }

    private Pad follow(Pad pad) {
        return Pad.of(follow(pad.a()), follow(pad.b()), follow(pad.c()));
    }

    private History follow(History history) {
        List<History.Node> nodes = history.nodes();
        History next = History.start(follow(nodes.get(0).pad()), history.seed());
        for (History.Node node : nodes.subList(1, nodes.size())) {
            next = next.resumedFrom(node.parent());
            next = node.isStart()
                    ? next.restarted(follow(node.pad()))
                    : next.clicked(node.cursor(), follow(node.pad()));
        }
        return next.resumedFrom(history.active());
    }
}
