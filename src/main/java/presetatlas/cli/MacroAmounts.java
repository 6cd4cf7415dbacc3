package presetatlas.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import presetatlas.space.MacroSetting;
import presetatlas.space.Macros;
import presetatlas.timbre.Quality;
import presetatlas.timbre.macro.QualitySetting;

/** Every {@code --macro ID=AMOUNT} of one command. */
final class MacroAmounts {
    private static final List<String> QUALITIES =
            Stream.of(Quality.values()).map(Quality::id).toList();
    private static final List<String> GLOBAL = ids("global", Macros.MOST).toList();
    private static final List<String> SPLIT = Stream.concat(
                    ids("timbre", Macros.MOST / 2), ids("time", Macros.MOST / 2))
            .toList();
    private static final List<String> ALL =
            Stream.of(QUALITIES, GLOBAL, SPLIT).flatMap(List::stream).toList();

    private final Map<String, Double> amounts = new LinkedHashMap<>();

    /** @throws IllegalArgumentException if the window's macros cannot be set so, whatever the library */
    MacroAmounts(List<String> texts) {
        texts.forEach(this::add);
        if (isSplit() && firstOf(GLOBAL).isPresent()) {
            throw new IllegalArgumentException("--macro: " + firstOf(GLOBAL).orElseThrow() + " and "
                    + firstOf(SPLIT).orElseThrow() + " are of different sets; use global macros, or timbre and time");
        }
    }

    private static Stream<String> ids(String bank, int count) {
        return IntStream.rangeClosed(1, count).mapToObj(number -> bank + number);
    }

    private void add(String text) {
        String[] sides = text.split("=", -1);
        double amount = sides.length == 2 ? Setting.decimal(sides[1].strip()) : Double.NaN;
        if (Double.isNaN(amount)) {
            throw new IllegalArgumentException(
                    "--macro takes ID=AMOUNT, as in brightness=0.5 or global1=-2, not '" + text + "'");
        }
        String id = idOf(sides[0]);
        if (!ALL.contains(id)) {
            throw new IllegalArgumentException("--macro " + text + ": there is no such macro; they are "
                    + String.join(", ", QUALITIES) + ", global1 to global8, timbre1 to timbre4 and time1 to time4");
        }
        boolean quality = QUALITIES.contains(id);
        int travel = quality ? 1 : (int) Macros.TRAVEL;
        if (Math.abs(amount) > travel) {
            throw new IllegalArgumentException("--macro " + text + ": " + id + " runs from -" + travel + " to " + travel
                    + (quality ? "" : " standard deviations"));
        }
        if (amounts.put(id, amount) != null) {
            throw new IllegalArgumentException("--macro: " + id + " is given twice");
        }
    }

    /** "Global 1", as the window labels it, is global1. */
    private static String idOf(String label) {
        return label.replace(" ", "").toLowerCase(Locale.ROOT);
    }

    private Optional<String> firstOf(List<String> ids) {
        return amounts.keySet().stream().filter(ids::contains).findFirst();
    }

    /** Whether the components are those of timbre and time, rather than the global ones. */
    boolean isSplit() {
        return firstOf(SPLIT).isPresent();
    }

    /** The id of a quality that was given, if any was. */
    Optional<String> anyQuality() {
        return firstOf(QUALITIES);
    }

    QualitySetting qualities() {
        QualitySetting setting = QualitySetting.ZERO;
        for (Quality quality : Quality.values()) {
            setting = setting.with(quality, amounts.getOrDefault(quality.id(), 0.0));
        }
        return setting;
    }

    /** @throws IllegalArgumentException if the library has too few components for one that was given */
    MacroSetting setting(Macros components) {
        List<String> known = IntStream.range(0, components.size())
                .mapToObj(macro -> idOf(components.label(macro)))
                .toList();
        MacroSetting setting = MacroSetting.ZERO;
        for (Map.Entry<String, Double> amount : amounts.entrySet()) {
            int macro = known.indexOf(amount.getKey());
            if (macro >= 0) {
                setting = setting.with(macro, amount.getValue());
            } else if (!QUALITIES.contains(amount.getKey())) {
                throw new IllegalArgumentException("there is no " + amount.getKey()
                        + ", as these presets differ in too few of the parameters that it may move"
                        + (known.isEmpty() ? "" : "; they have " + String.join(", ", known)));
            }
        }
        return setting;
    }
}
