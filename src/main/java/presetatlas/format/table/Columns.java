package presetatlas.format.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import presetatlas.format.FormatException;
import presetatlas.format.internal.Notes;
import presetatlas.format.internal.Values;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;

/** The part that each column of a table plays: name, categories, metadata, or a candidate for a parameter. */
final class Columns {
    static final int ABSENT = -1;

    private final PresetTable table;
    private final Map<String, Integer> metadata = new LinkedHashMap<>();
    private final List<Integer> candidates = new ArrayList<>();
    private final Map<Integer, String> headingUnits = new HashMap<>();
    private int name = ABSENT;
    private int categories = ABSENT;
    private int textIndex = ABSENT;

    Columns(PresetTable table) throws FormatException {
        this.table = table;
        Map<String, Integer> seen = new HashMap<>();
        for (int column = 0; column < table.width(); column++) {
            String heading = table.heading(column);
            if (Headings.isUnnamed(heading)) {
                placeUnnamed(column);
                continue;
            }
            Integer earlier = seen.put(Headings.isReserved(heading) ? Headings.key(heading) : heading, column);
            if (earlier != null) {
                throw twice(earlier, column);
            }
            if (heading.startsWith(Headings.META)) {
                metadata.put(heading.substring(Headings.META.length()), column);
            } else if (Headings.key(heading).equals(Headings.NAME)) {
                name = column;
            } else if (Headings.key(heading).equals(Headings.CATEGORIES)) {
                categories = column;
            } else {
                candidates.add(column);
            }
        }
    }

    /** An index is dropped, as is an empty column; anything else is kept. */
    private void placeUnnamed(int column) {
        if (column == 0
                && table.present(column).anyMatch(cell -> !Cells.trim(cell).matches("\\d+"))) {
            textIndex = column;
        } else if (column > 0 && table.present(column).findAny().isPresent() && !countsRows(column)) {
            metadata.put("column " + (column + 1), column);
        }
    }

    boolean countsRows(int column) {
        double first = Values.number(table.rows().get(0).cell(column));
        return (first == 0 || first == 1)
                && IntStream.range(0, table.rows().size())
                        .allMatch(i -> Values.number(table.rows().get(i).cell(column)) == first + i);
    }

    private FormatException twice(int first, int second) {
        return new FormatException(
                table.source(),
                table.header().place(),
                "columns " + (first + 1) + " and " + (second + 1) + " are both " + Notes.quote(table.heading(second)));
    }

    /** The columns that have no part yet. */
    List<Integer> candidates() {
        return List.copyOf(candidates);
    }

    String id(int column) {
        return Headings.id(table.heading(column));
    }

    /** Takes each parameter's column, by its exact id, or else whatever the case, spaces and unit. Absent ones are -1. */
    int[] take(Schema schema) throws FormatException {
        int[] found = new int[schema.size()];
        Arrays.fill(found, ABSENT);
        for (int column : candidates()) {
            if (schema.has(id(column))) {
                assign(found, schema.indexOf(id(column)), column);
            }
        }
        Map<String, Integer> byKey = new HashMap<>();
        for (int i = 0; i < schema.size(); i++) {
            // Of ids that differ only in case, prefer one that has no column yet.
            byKey.merge(Headings.key(schema.parameter(i).id()), i, (a, b) -> found[a] == ABSENT ? a : b);
        }
        for (int column : candidates()) {
            Integer index = byKey.get(Headings.key(id(column)));
            if (index != null) {
                assign(found, index, column);
            }
        }
        for (int column : candidates()) {
            Headings.WithUnit heading = Headings.withUnit(id(column)).orElse(null);
            Integer index = heading == null ? null : byKey.get(Headings.key(heading.id()));
            if (heading != null
                    && index != null
                    && found[index] == ABSENT
                    && heading.suits(schema.parameter(index).unit())) {
                assign(found, index, column);
                headingUnits.put(column, heading.unit());
            }
        }
        return found;
    }

    /** The unit that the row of units gives a column, or else its heading after the parameter's id, or empty. */
    String unit(int column) {
        return table.unit(column).isEmpty() ? headingUnits.getOrDefault(column, "") : table.unit(column);
    }

    private void assign(int[] found, int index, int column) throws FormatException {
        if (found[index] != ABSENT) {
            throw twice(Math.min(found[index], column), Math.max(found[index], column));
        }
        found[index] = column;
        candidates.remove(Integer.valueOf(column));
    }

    /** Where no column is headed "name" or "categories", takes one headed "Preset" or "Category", for example. */
    void takeLookalikes() {
        name = name == ABSENT ? takeText(Headings.LIKE_NAME) : name;
        name = name == ABSENT ? textIndex : name;
        categories = categories == ABSENT ? takeText(Headings.LIKE_CATEGORIES) : categories;
    }

    private int takeText(List<String> keys) {
        for (String key : keys) {
            for (int column : candidates()) {
                if (Headings.key(table.heading(column)).replace("_", "").equals(key) && !table.isNumeric(column)) {
                    candidates.remove(Integer.valueOf(column));
                    return column;
                }
            }
        }
        return ABSENT;
    }

    /** Keeps the columns that are left as metadata, and returns the headings of those that hold something. */
    List<String> keepTheRest() {
        takeLookalikes();
        if (textIndex != ABSENT && textIndex != name) {
            metadata.put("column 1", textIndex);
        }
        List<String> kept = new ArrayList<>();
        for (int column : candidates) {
            String key = Cells.trim(table.heading(column));
            metadata.put(metadata.containsKey(key) ? key + " (column " + (column + 1) + ")" : key, column);
            if (table.rows().stream().anyMatch(row -> !row.cell(column).isEmpty())) {
                kept.add(key);
            }
        }
        candidates.clear();
        return kept;
    }

    /** The preset of one row, with its name, categories and metadata. */
    Preset preset(Schema schema, TableRow row, int number, double[] values) {
        String given = name == ABSENT ? "" : row.cell(name);
        Map<String, String> texts = new HashMap<>();
        metadata.forEach((key, column) -> {
            if (!row.cell(column).isEmpty()) {
                texts.put(key, Cells.decode(row.cell(column)));
            }
        });
        return Preset.of(schema, given.isEmpty() ? "Preset " + number : Cells.decode(given), values)
                .withCategories(categories == ABSENT ? List.of() : Cells.split(Formulas.unguard(row.cell(categories))))
                .withMetadata(texts);
    }
}
