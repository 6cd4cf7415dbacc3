package presetatlas.format.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import presetatlas.format.Builtins;
import presetatlas.format.Failures;
import presetatlas.format.FormatException;
import presetatlas.format.internal.Notes;
import presetatlas.format.internal.Units;
import presetatlas.format.internal.Values;
import presetatlas.preset.Parameter;
import presetatlas.preset.Schema;

/** Finds a schema for a table that names none: a built-in whose ids match, or else one made from the data. */
final class Inference {
    private static final int MAX_CHOICES = 32;
    private static final int MAX_CHOICE_LENGTH = 24;
    private static final double MAX_SIZE = 1e300;
    private static final Set<String> SWITCH_WORDS = Set.of("true", "false", "on", "off", "yes", "no");

    /** Marks of a missing number that are also usual choices. */
    private static final Pattern ALSO_A_CHOICE = Pattern.compile("(?i)none|nil|missing|--+");

    /** What R and SAS put over the numbers of the rows. */
    private static final Set<String> OVER_ROW_NUMBERS = Set.of("X", "Obs", "rownames");

    /** Ids that belong to the time section: envelopes, LFOs and the like. */
    private static final Pattern OF_TIME = Pattern.compile(
            "attack|decay|sustain|release|lfo|vibrato|tremolo|glide|portamento|(?<!p)env", Pattern.CASE_INSENSITIVE);

    private Inference() {}

    /**
     * A built-in matches if the table has most of its ids, or has some of them and no other numbers. Engines share
     * ids, so the one that explains the most columns wins, and among equals one that lacks no column.
     */
    static Optional<Schema> builtin(PresetTable table, Columns columns) {
        Optional<Schema> best = Optional.empty();
        int bestScore = 0;
        for (String id : Builtins.ids()) {
            Schema schema = Builtins.schema(id);
            Set<String> keys = Headings.keys(schema);
            Map<Boolean, List<Integer>> byMatch = columns.candidates().stream()
                    .collect(Collectors.partitioningBy(column -> keys.contains(Headings.key(columns.id(column)))));
            List<Integer> matches = byMatch.getOrDefault(true, List.of());
            // One plain word such as "stereo" could be any synth's.
            boolean telling = matches.size() > 1
                    || matches.stream().anyMatch(column -> columns.id(column).contains("."));
            if (2 * matches.size() > schema.size()
                    || (telling
                            && byMatch.getOrDefault(false, List.of()).stream()
                                    .noneMatch(column -> isNumber(table, column)))) {
                int score = 2 * matches.size() + (matches.size() >= schema.size() ? 1 : 0);
                if (score > bestScore) {
                    bestScore = score;
                    best = Optional.of(schema);
                }
            }
        }
        return best;
    }

    private static boolean isNumber(PresetTable table, int column) {
        return !isDescriptive(table, column) && table.isNumeric(column);
    }

    private static boolean beginsWithRowNumbers(PresetTable table, Columns columns) {
        return OVER_ROW_NUMBERS.contains(table.heading(0)) && table.rows().size() > 2 && columns.countsRows(0);
    }

    private static boolean isDescriptive(PresetTable table, int column) {
        return Headings.DESCRIPTIVE.contains(Headings.key(table.heading(column)));
    }

    static Schema fromData(PresetTable table, Columns columns, String id) throws FormatException {
        columns.takeLookalikes();
        List<Integer> numeric = columns.candidates().stream()
                .filter(column -> isNumber(table, column))
                .filter(column -> column > 0 || !beginsWithRowNumbers(table, columns))
                .toList();
        DecimalMarks marks = new DecimalMarks(table, numeric);
        List<Parameter> parameters = new ArrayList<>();
        try {
            for (int column : columns.candidates()) {
                String name = Cells.trim(columns.id(column));
                Optional<Parameter.Builder> found =
                        numeric.contains(column) ? number(table, column, name, marks) : choice(table, column, name);
                found.ifPresent(builder ->
                        parameters.add(builder.section(OF_TIME.matcher(name).find() ? Schema.TIME : Schema.TIMBRE)
                                .build()));
            }
            if (parameters.isEmpty() || (numeric.isEmpty() && table.width() == 1)) {
                throw new FormatException(
                        table.source(),
                        table.header().place(),
                        "no column holds numbers, so this is not a table of presets");
            }
            return Schema.of(id, id, parameters);
        } catch (IllegalArgumentException e) {
            throw new FormatException(table.source(), table.header().place(), Failures.describe(e));
        }
    }

    /**
     * Stepped if all are whole numbers. The default is the median, which is always one of the values. The bounds are
     * those of the finite numbers, so a column without any is no parameter.
     */
    private static Optional<Parameter.Builder> number(PresetTable table, int column, String id, DecimalMarks marks)
            throws FormatException {
        String unit = unit(table, column);
        Parameter unbounded =
                Parameter.continuous(id, -MAX_SIZE, MAX_SIZE).unit(unit).build();
        // The column is read again for the presets, which gives the warnings.
        NumberColumn numbers = new NumberColumn(table, column, marks, unbounded, table.unit(column), new Notes());
        double[] values = new double[table.rows().size()];
        int count = 0;
        for (TableRow row : table.rows()) {
            if (!Numbers.isMissing(row.cell(column))) {
                values[count] = numbers.read(row);
                if (Double.isNaN(values[count])) {
                    throw table.error(
                            row,
                            column,
                            Notes.quote(row.cell(column)) + " is not a number like the others in its column");
                }
                count += Double.isFinite(values[count]) ? 1 : 0;
            }
        }
        if (count == 0) {
            return Optional.empty();
        }
        Arrays.sort(values, 0, count);
        double min = values[0] + 0.0;
        double max = values[count - 1] + 0.0;
        boolean whole =
                Arrays.stream(values, 0, count).allMatch(value -> value == Math.rint(value) && Math.abs(value) < 1e15);
        return Optional.of((whole ? Parameter.stepped(id, min, max) : Parameter.continuous(id, min, max))
                .defaultValue(values[(count - 1) / 2])
                .unit(unit));
    }

    /** Empty unless cells have units. Then it is the one that the table declares, or else one for them all. */
    private static String unit(PresetTable table, int column) throws FormatException {
        List<String> units = table.cellUnits(column);
        if (units.isEmpty()) {
            return "";
        }
        String common = Units.common(units);
        Optional<String> declared = Stream.concat(
                        Stream.of(table.unit(column)),
                        Headings.withUnit(table.heading(column)).map(Headings.WithUnit::unit).stream())
                .filter(unit -> Units.convertible(unit, common))
                .findFirst();
        if (declared.isPresent()) {
            return declared.get();
        }
        for (TableRow row : table.rows()) {
            Numbers.Quantity cell = Numbers.quantity(row.cell(column), "");
            double size = Math.abs(Values.number(cell.digits().replaceAll("[.,]", "")));
            // Levels come in one size only, and 0 is the same in any.
            if (cell.unit().isEmpty() && size > 0 && !Units.convertible(common, "dB")) {
                throw table.error(
                        row,
                        column,
                        Notes.quote(row.cell(column)) + " has no unit, while others in its column are in "
                                + Notes.list(units) + "; add its unit");
            }
        }
        return common;
    }

    /** Text is a parameter if it is a switch, or a few short words of which some recur. The commonest is the default. */
    private static Optional<Parameter.Builder> choice(PresetTable table, int column, String id) {
        Map<String, Integer> counts = new TreeMap<>(Comparator.comparing(Values::folded));
        int filled = 0;
        for (TableRow row : table.rows()) {
            String cell = Cells.trim(Cells.decode(row.cell(column)));
            if (!Numbers.isMissing(cell) || ALSO_A_CHOICE.matcher(cell).matches()) {
                counts.merge(cell, 1, Integer::sum);
                filled++;
            }
        }
        boolean isSwitch =
                counts.keySet().stream().allMatch(word -> SWITCH_WORDS.contains(word.toLowerCase(Locale.ROOT)));
        boolean recurs = counts.size() > 1 && counts.size() <= MAX_CHOICES && 4 * counts.size() <= 3 * filled;
        if (counts.isEmpty()
                || isDescriptive(table, column)
                || !(isSwitch || recurs)
                || counts.keySet().stream().anyMatch(word -> word.length() > MAX_CHOICE_LENGTH)) {
            return Optional.empty();
        }
        Parameter.Builder builder = Parameter.categorical(id, List.copyOf(counts.keySet()));
        String commonest =
                Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
        return Optional.of(builder.defaultValue(Values.choice(builder.build(), commonest)));
    }
}
