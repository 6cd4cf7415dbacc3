package presetatlas.format.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import presetatlas.format.Builtins;
import presetatlas.format.FormatException;
import presetatlas.format.internal.FormatReader;
import presetatlas.format.internal.Limits;
import presetatlas.format.internal.Notes;
import presetatlas.format.internal.Reading;
import presetatlas.format.internal.Source;
import presetatlas.format.internal.Values;
import presetatlas.format.json.SchemaJson;
import presetatlas.preset.Kind;
import presetatlas.preset.Library;
import presetatlas.preset.Parameter;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;
import presetatlas.progress.Progress;

/** The loader's way into tables of presets, as described in docs/formats.md. */
public final class TableReader implements FormatReader {
    private static final Map<String, Double> SWITCH =
            Map.of("true", 1.0, "on", 1.0, "yes", 1.0, "false", 0.0, "off", 0.0, "no", 0.0);
    private static final Pattern NOT_A_TABLE =
            Pattern.compile("\\s*+(?:\\z|<\\?xml|<!doctype|<html|%PDF)", Pattern.CASE_INSENSITIVE);

    @Override
    public boolean recognises(Source source) {
        return source.isText() && !NOT_A_TABLE.matcher(source.text()).lookingAt();
    }

    @Override
    public Reading read(Source source, @Nullable Schema wanted, Notes notes, Progress progress) throws IOException {
        Optional<Source> beside = wanted == null ? source.schemaFile() : Optional.empty();
        Schema schema = beside.isPresent() ? SchemaJson.read(beside.get(), notes) : wanted;
        Set<String> known = (schema == null ? Builtins.ids().stream().map(Builtins::schema) : Stream.of(schema))
                .flatMap(candidate -> Headings.keys(candidate).stream())
                .collect(Collectors.toSet());
        Grid grid = Grid.parse(source, (done, total) -> progress.report(done, 2 * total));
        PresetTable table = PresetTable.in(
                grid,
                source.name(),
                cell -> Headings.isReserved(cell) || known.contains(Headings.key(Headings.id(Formulas.unguard(cell)))),
                notes);
        Columns columns = new Columns(table);
        if (schema == null) {
            schema = Inference.builtin(table, columns).orElse(null);
        }
        boolean inferred = schema == null;
        if (schema == null) {
            schema = Inference.fromData(table, columns, source.stem());
        }
        Limits.checkPresets(source.name(), table.rows().size(), schema.size());
        int[] places = columns.take(schema);
        describe(table, schema, places, columns.keepTheRest(), notes);
        Map<Integer, NumberColumn> numbers = numbers(table, schema, columns, places, notes);
        List<Preset> presets = new ArrayList<>();
        for (TableRow row : table.rows()) {
            progress.report(
                    (long) table.rows().size() + presets.size(),
                    2L * table.rows().size());
            double[] values = new double[places.length];
            for (int i = 0; i < places.length; i++) {
                Parameter parameter = schema.parameter(i);
                NumberColumn column = numbers.get(i);
                values[i] = column == null
                        ? parameter.defaultValue()
                        : Values.admit(
                                parameter,
                                value(parameter, table, row, places[i], column),
                                () -> source.name() + ": " + row.place(),
                                notes);
            }
            presets.add(columns.preset(schema, row, presets.size() + 1, values));
        }
        return new Reading(Library.of(schema, presets), inferred, "");
    }

    /** A reader for each parameter that has a column, by the parameter's index. */
    private static Map<Integer, NumberColumn> numbers(
            PresetTable table, Schema schema, Columns columns, int[] places, Notes notes) throws FormatException {
        DecimalMarks marks = new DecimalMarks(
                table,
                Arrays.stream(places)
                        .filter(place -> place != Columns.ABSENT)
                        .boxed()
                        .toList());
        Map<Integer, NumberColumn> numbers = new HashMap<>();
        List<String> unconverted = new ArrayList<>();
        for (int i = 0; i < places.length; i++) {
            if (places[i] != Columns.ABSENT) {
                String unit = columns.unit(places[i]);
                NumberColumn column = new NumberColumn(table, places[i], marks, schema.parameter(i), unit, notes);
                numbers.put(i, column);
                if (column.ignores(unit)) {
                    unconverted.add(schema.parameter(i).id() + " in " + unit);
                }
            }
        }
        if (!unconverted.isEmpty()) {
            notes.add(
                    "tables had units that were not converted",
                    () -> table.source() + ": " + table.units().place() + ": the numbers of " + Notes.list(unconverted)
                            + " were taken as they are, as the schema has no unit to convert them to");
        }
        return numbers;
    }

    /** Warns of what the header lacks or has to spare. */
    private static void describe(PresetTable table, Schema schema, int[] places, List<String> spare, Notes notes)
            throws FormatException {
        List<String> absent = IntStream.range(0, places.length)
                .filter(i -> places[i] == Columns.ABSENT)
                .mapToObj(i -> schema.parameter(i).id())
                .toList();
        if (absent.size() == places.length) {
            throw new FormatException(
                    table.source(),
                    table.header().place(),
                    "no column is a parameter of " + schema.id() + ", which has " + Notes.list(absent));
        }
        if (!absent.isEmpty()) {
            notes.add(
                    "tables lacked columns",
                    () -> table.source() + ": missing columns take their defaults: " + Notes.list(absent));
        }
        if (!spare.isEmpty()) {
            notes.add(
                    "tables had columns that were kept as text",
                    () -> table.source() + ": columns that are not parameters of " + schema.id() + " are kept as text: "
                            + Notes.list(spare));
        }
    }

    /** NaN if the value is missing. */
    private static double value(Parameter parameter, PresetTable table, TableRow row, int column, NumberColumn numbers)
            throws FormatException {
        String cell = row.cell(column);
        if (parameter.kind() == Kind.CATEGORICAL && !cell.isEmpty()) {
            double named = Values.choice(parameter, Cells.decode(cell));
            named = Double.isNaN(named) ? Values.choice(parameter, Cells.trim(cell)) : named;
            if (!Double.isNaN(named)) {
                return named;
            }
        }
        if (Numbers.isMissing(cell)) {
            return Double.NaN;
        }
        double number = numbers.read(row);
        if (Double.isNaN(number)) {
            number = switched(parameter, cell);
        }
        if (Double.isNaN(number)) {
            throw table.error(row, column, Values.refusal(parameter, cell));
        }
        return number;
    }

    /** The value for a word such as TRUE, which R and spreadsheets also make of "on". NaN if it is none. */
    private static double switched(Parameter parameter, String word) {
        double state = SWITCH.getOrDefault(Cells.trim(word).toLowerCase(Locale.ROOT), Double.NaN);
        if (parameter.kind() != Kind.CATEGORICAL) {
            return state;
        }
        return parameter.choices().stream()
                .filter(choice -> SWITCH.getOrDefault(choice.toLowerCase(Locale.ROOT), Double.NaN) == state)
                .mapToDouble(choice -> Values.choice(parameter, choice))
                .findFirst()
                .orElse(Double.NaN);
    }
}
