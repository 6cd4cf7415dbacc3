package presetatlas.link.remote;

import static presetatlas.math.Bounds.clamp;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import presetatlas.link.OscInput.Message;
import presetatlas.link.remote.TuioFrame.UnitPoint;
import presetatlas.space.Macros;

/** Reads the addresses of docs/remote.md, all of which take only numbers, and keeps the latest of each. */
final class RemoteMethods {
    /** Presses closer together than this are one, so that a stream of them makes one step to undo. */
    static final double PRESS_GAP_SECONDS = 0.15;

    private static final Pattern PLANE = Pattern.compile("/atlas/(map|pad|areas)(/x|/y)?");
    private static final Pattern MACRO = Pattern.compile("/atlas/macro/([1-" + Macros.MOST + "])");
    private static final Pattern QUALITY = Pattern.compile("/atlas/macro/(brightness|attack|length|motion)");
    private static final UnitPoint CENTRE = new UnitPoint(0.5, 0.5);

    private final Map<Control, UnitPoint> places = new EnumMap<>(Control.class);
    private final Map<Control, Double> pressedAt = new EnumMap<>(Control.class);
    private final Map<Integer, Double> macros = new TreeMap<>();

    /** In the order of their latest messages. */
    private final Map<String, Consumer<RemoteMoves>> waiting = new LinkedHashMap<>();

    static double unit(Message message, int index) {
        return clamp(message.number(index), 0, 1);
    }

    void read(Message message, Control wekinator, double now) {
        switch (message.address()) {
            case "/atlas/map/pick" -> press(Control.MAP, message, now);
            case "/atlas/pad/click" -> press(Control.PAD, message, now);
            case "/atlas/areas/tap" -> press(Control.AREAS, message, now);
            case "/atlas/macros" -> set(Control.MACROS, message);
            case "/wek/outputs" -> set(wekinator, message);
            default -> readPatterned(message);
        }
    }

    private void readPatterned(Message message) {
        Matcher plane = PLANE.matcher(message.address());
        Matcher macro = MACRO.matcher(message.address());
        Matcher quality = QUALITY.matcher(message.address());
        if (plane.matches()) {
            Control control = Control.valueOf(plane.group(1).toUpperCase(Locale.ROOT));
            UnitPoint last = places.getOrDefault(control, CENTRE);
            if (plane.group(2) == null) {
                set(control, message);
            } else if (plane.group(2).equals("/x")) {
                move(control, new UnitPoint(unit(message, 0), last.y()));
            } else {
                move(control, new UnitPoint(last.x(), unit(message, 0)));
            }
        } else if (macro.matches()) {
            turn(Map.of(Integer.parseInt(macro.group(1)) - 1, unit(message, 0)));
        } else if (quality.matches()) {
            String name = quality.group(1);
            double position = unit(message, 0);
            await(name, moves -> moves.quality(name, position));
        } else {
            throw new IllegalArgumentException("there is no such address");
        }
    }

    private void set(Control control, Message message) {
        if (control == Control.MACROS) {
            Map<Integer, Double> positions = new TreeMap<>(Map.of(0, unit(message, 0)));
            for (int i = 1; i < Math.min(message.size(), Macros.MOST); i++) {
                positions.put(i, unit(message, i));
            }
            turn(positions);
        } else {
            move(control, new UnitPoint(unit(message, 0), unit(message, 1)));
        }
    }

    private void turn(Map<Integer, Double> positions) {
        macros.putAll(positions);
        Map<Integer, Double> all = Map.copyOf(macros);
        await("macros", moves -> moves.macros(all));
    }

    private void move(Control control, UnitPoint place) {
        places.put(control, place);
        await("move " + control, moves -> moves.move(control, place.x(), place.y()));
    }

    private void press(Control control, Message message, double now) {
        // A button sends 0 as it is let go.
        if (message.size() > 0 && message.number(0) < 0.5) {
            return;
        }
        Double before = pressedAt.put(control, now);
        if (before == null || now - before >= PRESS_GAP_SECONDS) {
            UnitPoint place = places.getOrDefault(control, CENTRE);
            await("press " + control, moves -> moves.press(control, place.x(), place.y()));
        }
    }

    private void await(String key, Consumer<RemoteMoves> move) {
        waiting.remove(key);
        waiting.put(key, move);
    }

    List<Consumer<RemoteMoves>> take() {
        List<Consumer<RemoteMoves>> taken = List.copyOf(waiting.values());
        waiting.clear();
        macros.clear();
        return taken;
    }
}
