package presetatlas.workbench.perform;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import presetatlas.format.FormatException;
import presetatlas.format.json.Json;
import presetatlas.perform.areas.Area;
import presetatlas.perform.areas.Outline;
import presetatlas.preset.Preset;
import presetatlas.space.Point;
import presetatlas.workbench.PresetPool;
import presetatlas.workbench.StoredPart;
import presetatlas.workbench.WorkspaceFields;

/**
 * What the workspace holds of the Areas surface.
 *
 * @param path the recorded steps in order of time; the loop starts again at the time of the last
 * @param inertia the seconds in which a thrown cursor's speed falls to 1/e, or 0 for none
 */
record StoredAreas(List<Area> areas, List<Step> path, double inertia) {
    static final double MAX_INERTIA = 10;
    static final double MIN_PATH_SECONDS = 0.1;
    static final double MAX_PATH_SECONDS = 120;

    static final StoredPart<StoredAreas> PART = StoredPart.of(
                    "areas", new StoredAreas(List.of(), List.of(), 0), StoredAreas::toTree, StoredAreas::read)
            .following(StoredAreas::mapped);

    /** Where the cursors were at one moment, and whether one had just come down. */
    record Step(double seconds, boolean tap, List<Point> cursors) {}

    StoredAreas withAreas(List<Area> next) {
        return new StoredAreas(List.copyOf(next), path, inertia);
    }

    StoredAreas withPath(List<Step> next) {
        return new StoredAreas(areas, List.copyOf(next), inertia);
    }

    double pathSeconds() {
        return path.isEmpty() ? 0 : path.get(path.size() - 1).seconds();
    }

    private StoredAreas mapped(UnaryOperator<Preset> change) {
        return withAreas(areas.stream()
                .map(area -> Area.of(area.outline(), change.apply(area.preset())))
                .toList());
    }

    private JsonNode toTree(PresetPool pool) {
        ObjectNode tree = Json.object().put("inertia", inertia);
        ArrayNode list = tree.putArray("areas");
        for (Area area : areas) {
            ObjectNode entry = list.addObject().put("sound", pool.number(area.preset()));
            write(entry.putArray("corners"), area.outline().corners());
        }
        ArrayNode steps = tree.putArray("path");
        for (Step step : path) {
            ObjectNode entry = steps.addObject().put("seconds", step.seconds());
            if (step.tap()) {
                entry.put("tap", true);
            }
            write(entry.putArray("cursors"), step.cursors());
        }
        return tree;
    }

    private static void write(ArrayNode list, List<Point> points) {
        points.forEach(point -> list.addArray().add(point.x()).add(point.y()));
    }

    private static StoredAreas read(WorkspaceFields in, String at) throws FormatException {
        List<Area> areas = new ArrayList<>();
        for (String item : in.items(at + "/areas")) {
            try {
                areas.add(Area.of(Outline.of(points(in, item + "/corners")), in.preset(item + "/sound")));
            } catch (IllegalArgumentException e) {
                throw in.fault(item, String.valueOf(e.getMessage()));
            }
        }
        List<Step> path = new ArrayList<>();
        double seconds = 0;
        for (String item : in.items(at + "/path")) {
            seconds = in.number(item + "/seconds", seconds, MAX_PATH_SECONDS);
            path.add(new Step(seconds, in.flag(item + "/tap", false), points(in, item + "/cursors")));
        }
        if (!path.isEmpty() && seconds < MIN_PATH_SECONDS) {
            throw in.fault(at + "/path", "expected a path of at least " + MIN_PATH_SECONDS + " seconds");
        }
        double inertia = in.has(at + "/inertia") ? in.number(at + "/inertia", 0, MAX_INERTIA) : 0;
        return new StoredAreas(List.copyOf(areas), List.copyOf(path), inertia);
    }

    private static List<Point> points(WorkspaceFields in, String at) throws FormatException {
        List<Point> points = new ArrayList<>();
        for (String item : in.items(at)) {
            points.add(new Point(in.number(item + "/0", 0, 1), in.number(item + "/1", 0, 1)));
        }
        return List.copyOf(points);
    }
}
