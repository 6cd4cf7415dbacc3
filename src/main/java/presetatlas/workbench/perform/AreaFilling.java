package presetatlas.workbench.perform;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import presetatlas.catalog.Speakers;
import presetatlas.perform.areas.Area;
import presetatlas.perform.areas.Outline;
import presetatlas.perform.areas.Tiling;
import presetatlas.preset.Preset;
import presetatlas.space.Point;
import presetatlas.workbench.Browsing;
import presetatlas.workbench.Workbench;

/** Which sounds fill the Areas surface, and where. */
final class AreaFilling {
    private static final int MAX_SELECTED = 32;
    private static final int MAX_FOUND = 12;

    private final List<Preset> sounds;
    private final String source;
    private final int most;
    private final Workbench bench;

    /** Takes the first of these that has several sounds: the list's selection, the picks, the filter, the library. */
    AreaFilling(Workbench bench) {
        this.bench = bench;
        Browsing browsing = bench.browsing();
        List<Preset> selected = browsing.selected().size() > 1
                ? browsing.selected()
                : bench.workspace().picks();
        boolean filtered = browsing.highlight().narrows() && !browsing.presets().isEmpty();
        most = selected.size() > 1 ? MAX_SELECTED : MAX_FOUND;
        if (selected.size() > 1) {
            sounds = selected;
            source = "the selection";
        } else {
            sounds = filtered ? browsing.presets() : bench.workspace().library().presets();
            source = filtered ? "the highlighted sounds" : "the library";
        }
    }

    /** Such as "12 of 72 from the library". */
    String description() {
        return (sounds.size() > most ? most + " of " : "") + String.format(Locale.ROOT, "%,d", sounds.size()) + " from "
                + source;
    }

    List<Area> areas() {
        // Only so many are placed, or a large library would hold up the window.
        int tried = Math.min(sounds.size(), 256);
        List<Preset> candidates = IntStream.range(0, tried)
                .mapToObj(i -> sounds.get((int) ((long) i * sounds.size() / tried)))
                .toList();
        Function<Preset, Point> placing = Speakers.forSchema(bench.workspace().schema())
                .<Function<Preset, Point>>map(hall -> routing -> inHall(hall, routing))
                .orElse(bench.analysis()::place);
        List<Point> places = candidates.stream().map(placing).toList();
        List<Integer> chosen = farApart(places);
        List<Outline> outlines = Tiling.around(chosen.stream().map(places::get).toList());
        return IntStream.range(0, chosen.size())
                .mapToObj(i -> Area.of(outlines.get(i), candidates.get(chosen.get(i))))
                .toList();
    }

    /** The direction from which a routing's power comes, so that the front of the hall is at the top. */
    private static Point inHall(Speakers hall, Preset routing) {
        double x = 0;
        double y = 0;
        for (int out = 0; out < hall.outputs(); out++) {
            for (int in = 0; in < hall.inputs(); in++) {
                double power = Math.pow(routing.value(Speakers.id(in, out)), 2);
                x += power * Math.sin(Math.toRadians(hall.bearing(out)));
                y += power * Math.cos(Math.toRadians(hall.bearing(out)));
            }
        }
        return new Point(x, y);
    }

    /** The positions of up to {@code most} places, each taken as the furthest from those before it. */
    private List<Integer> farApart(List<Point> places) {
        double[] gaps = new double[places.size()];
        Arrays.fill(gaps, Double.MAX_VALUE);
        List<Integer> chosen = new ArrayList<>();
        int next = 0;
        while (chosen.size() < Math.min(most, gaps.length)) {
            chosen.add(next);
            gaps[next] = -1;
            Point taken = places.get(next);
            for (int i = 0; i < gaps.length; i++) {
                gaps[i] = Math.min(gaps[i], taken.distance(places.get(i)));
                next = gaps[i] > gaps[next] ? i : next;
            }
        }
        return chosen.stream().sorted().toList();
    }
}
