package presetatlas.workbench.perform;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import presetatlas.perform.Touch;
import presetatlas.perform.areas.Area;
import presetatlas.perform.areas.Outline;
import presetatlas.space.Point;
import presetatlas.workbench.Workbench;
import presetatlas.workbench.Workspace;

/** Draws, selects and reshapes the workspace's areas, by touch or by key. A shape that is not convex is refused. */
@API(status = INTERNAL)
public final class AreaEditing {
    /** How near a touch must be to a handle, in widths of the surface. */
    private static final double GRASP = 0.025;

    private final Workbench bench;
    private List<Point> draft = List.of();
    private List<Point> refused = List.of();
    private String refusal = "";
    private int selected = -1;
    private int corner = -1;

    /** The touch that is editing, as it came down. Others are ignored meanwhile. */
    private @Nullable Touch grip;

    /** The selected outline as the drag found it, with the corner that the drag adds, if any. */
    private @Nullable Outline gripped;

    private boolean dragged;

    private AreaEditing(Workbench bench) {
        this.bench = bench;
    }

    public static AreaEditing of(Workbench bench) {
        return new AreaEditing(bench);
    }

    public List<Area> areas() {
        return bench.workspace().part(StoredAreas.PART).areas();
    }

    public Optional<Area> selected() {
        return selected >= 0 && selected < areas().size() ? Optional.of(areas().get(selected)) : Optional.empty();
    }

    /** The selected corner of the selected area. */
    public OptionalInt corner() {
        int count = selected().map(area -> area.outline().corners().size()).orElse(0);
        return corner >= 0 && corner < count ? OptionalInt.of(corner) : OptionalInt.empty();
    }

    /** The corners of the area being drawn. */
    public List<Point> draft() {
        return draft;
    }

    /** The shape that the last step would have made, if it was refused. */
    public List<Point> refused() {
        return refused;
    }

    /** Why the last step was refused and what to do instead, or empty. */
    public String refusal() {
        return refusal;
    }

    /** Drops the draft, the selection and any drag. */
    public void reset() {
        draft = List.of();
        grip = null;
        select(-1, -1);
    }

    /** What {@link #fill} would use, such as "3 from the selection". */
    public String filling() {
        return new AreaFilling(bench).description();
    }

    /** Replaces the areas with overlapping ones that cover the surface. */
    public void fill() {
        reset();
        AreaFilling filling = new AreaFilling(bench);
        store("Fill areas", filling.areas(), null);
        bench.notices().say("Filled the surface with " + filling.description() + ".");
    }

    public void clear() {
        reset();
        store("Clear areas", List.of(), null);
    }

    /** Gives the selected area the current sound. */
    public void assign() {
        selected()
                .ifPresent(area -> replace(
                        "Set area's sound",
                        Area.of(area.outline(), bench.workspace().current()),
                        null));
    }

    /** Drawing: a tap places a corner, or closes the draft on its first or last one. A drag makes a rectangle. */
    public void draw(Touch touch) {
        Touch down = follow(touch);
        if (down == null) {
            return;
        }
        Point from = down.at();
        Point to = touch.at();
        if (touch.phase() == Touch.Phase.MOVE && from.distance(to) > 2 * GRASP && (dragged || draft.isEmpty())) {
            dragged = true;
            draft = List.of(from, new Point(to.x(), from.y()), to, new Point(from.x(), to.y()));
            bench.changed();
        } else if (touch.ends() && dragged) {
            if (touch.phase() == Touch.Phase.UP) {
                close();
            }
            draft = List.of();
            bench.changed();
        } else if (touch.phase() == Touch.Phase.UP) {
            place(to);
        }
    }

    /** Adds a corner to the draft, or closes it if its first or last corner is there. */
    public void place(Point at) {
        if (!draft.isEmpty() && (near(draft.get(0), at) || near(draft.get(draft.size() - 1), at))) {
            close();
            return;
        }
        List<Point> next = new ArrayList<>(draft);
        next.add(at);
        select(-1, -1);
        // Three corners are always convex, though they may yet be in line.
        if (next.size() <= 3 || outline(next).isPresent()) {
            draft = List.copyOf(next);
        }
        bench.changed();
    }

    /** Makes the draft an area with the current sound. */
    public void close() {
        outline(draft).ifPresent(outline -> {
            draft = List.of();
            List<Area> next = new ArrayList<>(areas());
            next.add(Area.of(outline, bench.workspace().current()));
            store("Draw area", next, null);
            select(next.size() - 1, -1);
        });
    }

    /** Shaping: a drag moves a corner or a whole area, or pulls a new corner out of a side. Alt removes a corner. */
    public void shape(Touch touch) {
        Touch down = follow(touch);
        if (down == null) {
            return;
        }
        if (touch.phase() == Touch.Phase.DOWN) {
            grasp(touch.at());
            if (touch.alt() && corner >= 0 && selected().map(Area::outline).equals(Optional.ofNullable(gripped))) {
                gripped = null;
                delete();
            }
        } else if (touch.ends()) {
            bench.endGesture();
            refused = List.of();
            corner = dragged || selected().map(Area::outline).equals(Optional.ofNullable(gripped)) ? corner : -1;
            bench.changed();
        } else if (gripped != null && (dragged || down.at().distance(touch.at()) > GRASP / 5)) {
            dragged = true;
            shift(
                    gripped,
                    touch.at().x() - down.at().x(),
                    touch.at().y() - down.at().y());
        }
    }

    /** Where this pointer came down, or null if another one is editing. */
    private @Nullable Touch follow(Touch touch) {
        if (touch.phase() == Touch.Phase.DOWN && grip == null) {
            grip = touch;
            dragged = false;
            bench.endGesture();
        }
        Touch down = grip;
        if (down == null || down.id() != touch.id()) {
            return null;
        }
        grip = touch.ends() ? null : down;
        return down;
    }

    private void grasp(Point at) {
        gripped = selected().map(Area::outline).orElse(null);
        if (gripped != null && graspHandle(gripped, at)) {
            return;
        }
        int best = -1;
        double most = 0;
        for (int i = 0; i < areas().size(); i++) {
            double weight = areas().get(i).outline().weight(at);
            if (weight > 0 && weight >= most) {
                most = weight;
                best = i;
            }
        }
        select(best, -1);
        gripped = selected().map(Area::outline).orElse(null);
    }

    private boolean graspHandle(Outline outline, Point at) {
        int count = outline.corners().size();
        for (int i = 0; i < count; i++) {
            if (near(outline.corners().get(i), at)) {
                select(selected, i);
                return true;
            }
        }
        for (int i = 0; i < count; i++) {
            if (near(outline.middle(i), at)) {
                select(selected, i + 1);
                gripped = outline(split(outline, i)).orElse(null);
                return true;
            }
        }
        return false;
    }

    private static boolean near(Point handle, Point at) {
        return handle.distance(at) <= GRASP;
    }

    private static List<Point> split(Outline outline, int side) {
        List<Point> corners = new ArrayList<>(outline.corners());
        corners.add(side + 1, outline.middle(side));
        return corners;
    }

    /** Selects the next or the previous area. */
    public void stepArea(int step) {
        if (!areas().isEmpty()) {
            select(Math.floorMod(selected().isEmpty() ? Math.min(0, step) : selected + step, areas().size()), -1);
        }
    }

    /** Selects each corner of the selected area in turn, and then the whole of it again. */
    public void stepCorner() {
        selected()
                .ifPresent(area ->
                        select(selected, corner + 1 < area.outline().corners().size() ? corner + 1 : -1));
    }

    /** Moves the selected corner, or else the selected area. */
    public void nudge(double dx, double dy) {
        corner = corner().orElse(-1);
        selected().ifPresent(area -> shift(area.outline(), dx, dy));
    }

    public void scale(double factor) {
        selected().ifPresent(area -> reshape("Resize area", area.outline().scaled(factor)));
    }

    /** Adds a corner after the selected one, and selects it. */
    public void addCorner() {
        int side = corner().orElse(0);
        selected().ifPresent(area -> {
            select(selected, side + 1);
            reshape("Add corner", split(area.outline(), side));
        });
    }

    /** Removes the draft's last corner, or else the selected corner, or else the selected area. */
    public void delete() {
        Area area = selected().orElse(null);
        if (!draft.isEmpty()) {
            draft = draft.subList(0, draft.size() - 1);
            select(-1, -1);
        } else if (area != null && corner().isPresent()) {
            List<Point> corners = new ArrayList<>(area.outline().corners());
            corners.remove(corner);
            select(selected, -1);
            reshape("Remove corner", corners);
        } else if (area != null) {
            List<Area> next = new ArrayList<>(areas());
            next.remove(selected);
            select(-1, -1);
            store("Delete area", next, null);
        }
    }

    private void select(int area, int itsCorner) {
        selected = area;
        corner = itsCorner;
        refusal = "";
        refused = List.of();
        bench.endGesture();
        bench.changed();
    }

    private void shift(Outline from, double dx, double dy) {
        if (corner < 0 || corner >= from.corners().size()) {
            reshape("Move area", from.moved(dx, dy));
        } else {
            List<Point> corners = new ArrayList<>(from.corners());
            Point before = corners.get(corner);
            corners.set(corner, Outline.onSurface(new Point(before.x() + dx, before.y() + dy)));
            reshape("Reshape area", corners);
        }
    }

    private void reshape(String label, List<Point> corners) {
        selected()
                .ifPresent(area ->
                        outline(corners).ifPresent(next -> replace(label, Area.of(next, area.preset()), label)));
    }

    private Optional<Outline> outline(List<Point> corners) {
        try {
            Outline outline = Outline.of(corners);
            refusal = "";
            refused = List.of();
            return Optional.of(outline);
        } catch (IllegalArgumentException e) {
            refusal = String.valueOf(e.getMessage());
            refused = List.copyOf(corners);
            return Optional.empty();
        } finally {
            bench.changed();
        }
    }

    private void replace(String label, Area area, @Nullable Object gesture) {
        List<Area> next = new ArrayList<>(areas());
        next.set(selected, area);
        store(label, next, gesture);
    }

    private void store(String label, List<Area> areas, @Nullable Object gesture) {
        Workspace now = bench.workspace();
        bench.change(
                label, now.with(StoredAreas.PART, now.part(StoredAreas.PART).withAreas(areas)), gesture);
    }
}
