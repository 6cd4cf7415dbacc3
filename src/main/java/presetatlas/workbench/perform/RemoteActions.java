package presetatlas.workbench.perform;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import presetatlas.blend.Pad;
import presetatlas.link.remote.Control;
import presetatlas.link.remote.Cursor;
import presetatlas.link.remote.RemoteMoves;
import presetatlas.perform.Touch;
import presetatlas.preset.Preset;
import presetatlas.space.Cell;
import presetatlas.space.MacroSetting;
import presetatlas.space.Macros;
import presetatlas.space.Point;
import presetatlas.timbre.Quality;
import presetatlas.timbre.macro.QualitySetting;
import presetatlas.workbench.Workbench;
import presetatlas.workbench.Workspace;
import presetatlas.workbench.playback.PresetPlayer;

/** Does on the workbench what remotes ask for, as the mouse would. */
final class RemoteActions implements RemoteMoves {
    /** A control that has had no message for this long has been let go. */
    static final double REST_SECONDS = 3;

    private final Workbench bench;
    private final PresetPlayer player;
    private final AreaPlayer areas;
    private final DoubleSupplier clock;
    private final Map<Control, Double> heardAt = new EnumMap<>(Control.class);
    private Consumer<Touch> trackers = touch -> {};
    private @Nullable Preset hovered;
    private @Nullable Point onPad;
    private @Nullable Point onAreas;

    /** The sound that a remote last previewed. One that the mouse has previewed since is not ours to end. */
    private @Nullable Preset previewed;

    RemoteActions(Workbench bench, PresetPlayer player, AreaPlayer areas, DoubleSupplier clock) {
        this.bench = bench;
        this.player = player;
        this.areas = areas;
        this.clock = clock;
    }

    void onTouches(Consumer<Touch> fromTrackers) {
        trackers = fromTrackers;
    }

    Optional<Point> padCursor() {
        return Optional.ofNullable(onPad);
    }

    @Override
    public void cursor(Cursor cursor) {
        Touch.Phase phase = switch (cursor.change()) {
            case APPEARED -> Touch.Phase.DOWN;
            case MOVED -> Touch.Phase.MOVE;
            case LIFTED -> Touch.Phase.UP;
            case LOST -> Touch.Phase.CANCEL;
        };
        trackers.accept(Touch.of(cursor.id(), phase, cursor.x(), cursor.y(), cursor.seconds()));
    }

    @Override
    public void move(Control control, double x, double y) {
        heardAt.put(control, clock.getAsDouble());
        if (control == Control.MAP) {
            cellAt(x, y)
                    .map(Cell::preset)
                    .filter(sound -> !sound.equals(hovered))
                    .ifPresent(sound -> {
                        hovered = sound;
                        previewed = sound;
                        bench.browsing().hover(sound);
                        player.preview(sound);
                    });
        } else if (control == Control.PAD) {
            hoverPad(spread(x, y, Pad.REACH));
        } else if (!new Point(x, y).equals(onAreas)) {
            playAreas(new Point(x, y), areas::moveTo);
        }
    }

    private void playAreas(Point at, Consumer<Point> how) {
        onAreas = at;
        how.accept(at);
        if (areas.mix().isPresent()) {
            previewed = player.sounding();
        }
    }

    private Optional<Cell> cellAt(double x, double y) {
        return bench.analysis().map().cellAt(spread(x, y, 1));
    }

    private static Point spread(double x, double y, double reach) {
        return new Point((2 * x - 1) * reach, (2 * y - 1) * reach);
    }

    private void hoverPad(Point point) {
        if (!point.equals(onPad)) {
            comeToPad();
            onPad = point;
            bench.blender().sketch(point).ifPresent(blend -> {
                previewed = blend;
                player.glide(blend);
            });
        }
    }

    /** Three picks start a blend, so that a remote alone can go from the map to the pad. */
    private void comeToPad() {
        if (bench.blender().pad().isEmpty() || bench.blender().hasNewPicks()) {
            bench.blender().start();
        }
    }

    @Override
    public void press(Control control, double x, double y) {
        if (control == Control.MAP) {
            // The map lags the library for a moment, in which a cell may hold a preset that has gone.
            cellAt(x, y)
                    .map(Cell::preset)
                    .filter(bench.workspace().library().presets()::contains)
                    .ifPresent(sound -> {
                        bench.selection().toggle(sound);
                        hearCurrent();
                    });
        } else if (control == Control.AREAS) {
            heardAt.put(control, clock.getAsDouble());
            playAreas(new Point(x, y), areas::jumpTo);
        } else {
            comeToPad();
            bench.blender().clickInTurn(spread(x, y, Pad.REACH));
            onPad = null;
            hearCurrent();
        }
    }

    private void hearCurrent() {
        player.endPreview();
        player.audition();
        bench.changed();
    }

    @Override
    public void macros(Map<Integer, Double> positions) {
        MacroSetting setting = bench.workspace().macroSetting();
        int count = bench.macros().components().size();
        for (Map.Entry<Integer, Double> position : positions.entrySet()) {
            if (position.getKey() < count) {
                setting = setting.with(position.getKey(), (2 * position.getValue() - 1) * Macros.TRAVEL);
            }
        }
        turn(setting, bench.workspace().qualitySetting());
    }

    @Override
    public void quality(String name, double position) {
        Workspace now = bench.workspace();
        for (Quality quality : Quality.values()) {
            if (quality.id().equals(name)) {
                turn(now.macroSetting(), now.qualitySetting().with(quality, 2 * position - 1));
            }
        }
    }

    private void turn(MacroSetting setting, QualitySetting qualities) {
        heardAt.put(Control.MACROS, clock.getAsDouble());
        Workspace before = bench.workspace();
        bench.editing().turn("Remote macros", setting, qualities, this);
        if (!before.equals(bench.workspace())) {
            player.sustain();
        }
    }

    /** Lets go of every control that has had no message for {@code seconds}. */
    void letGo(double seconds) {
        for (Control control : List.copyOf(heardAt.keySet())) {
            if (clock.getAsDouble() - heardAt.getOrDefault(control, 0.0) >= seconds) {
                heardAt.remove(control);
                switch (control) {
                    case MAP -> {
                        hovered = null;
                        bench.browsing().hover(null);
                    }
                    case PAD -> onPad = null;
                    case MACROS -> bench.endGesture();
                    case AREAS -> onAreas = null;
                }
                endPreviewIfIdle();
                bench.changed();
            }
        }
    }

    private void endPreviewIfIdle() {
        if (hovered == null && onPad == null && onAreas == null && previewed != null) {
            if (player.previewed().equals(Optional.of(previewed))) {
                player.endPreview();
            }
            previewed = null;
        }
    }
}
