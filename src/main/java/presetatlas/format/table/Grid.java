package presetatlas.format.table;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import presetatlas.format.FormatException;
import presetatlas.format.internal.Limits;
import presetatlas.format.internal.Source;
import presetatlas.progress.Progress;

/**
 * Text split into rows and cells at the delimiter that it turns out to use. Empty rows are dropped.
 *
 * @param quoted whether it begins with a quote, as R's tables do
 */
record Grid(char delimiter, boolean quoted, List<TableRow> rows) {
    /** On a tie the first wins: commas are the likeliest to be part of a cell, as decimal marks. */
    private static final List<Character> DELIMITERS = List.of('\t', ';', ',', '|');

    private static final int SAMPLE_ROWS = 60;
    private static final int STRING_BYTES = 44;
    private static final Pattern EXCEL_HINT = Pattern.compile("\"?sep=(.)\"?(?=[\\r\\n])", Pattern.CASE_INSENSITIVE);
    private static final Pattern DELIMITED_LINE = Pattern.compile("\\s*+[^\\r\\n\\t;,|]*+[\\t;,|]");
    private static final Pattern QUOTED_OR_SPACES = Pattern.compile("(?m)(\"[^\"]*+\")|(^ ++| ++$)| ++");
    private static final CsvFactory FACTORY = new CsvFactory().enable(CsvParser.Feature.TRIM_SPACES);

    static Grid parse(Source source, Progress progress) throws IOException {
        Matcher hint = EXCEL_HINT.matcher(source.text());
        boolean hinted = hint.lookingAt();
        String text = hinted ? source.text().substring(hint.end()) : source.text();
        // R's write.table puts a backslash before a quote in a cell, where others double it.
        String doubled = text.replace("\\\"", "\"\"");
        if (!hinted && isSpaced(source.name(), doubled)) {
            return parse(source.name(), tabbed(doubled), '\t', progress);
        }
        try {
            char delimiter = hinted ? hint.group(1).charAt(0) : likeliestDelimiter(source.name(), text);
            return parse(source.name(), text, delimiter, progress);
        } catch (FormatException e) {
            if (hinted || !text.startsWith("\"") || doubled.equals(text)) {
                throw e;
            }
            return parse(source.name(), doubled, likeliestDelimiter(source.name(), doubled), progress);
        }
    }

    private static Grid parse(String source, String text, char delimiter, Progress progress) throws IOException {
        List<TableRow> rows = new ArrayList<>();
        int brokenLine = split(source, text, delimiter, Integer.MAX_VALUE, rows, progress);
        if (brokenLine > 0) {
            throw new FormatException(
                    source,
                    "line " + brokenLine,
                    "a quoted cell is not closed properly; a quote inside one must be doubled (\"\")");
        }
        return new Grid(delimiter, text.startsWith("\""), rows);
    }

    /** Whether spaces divide the cells, as by default in R. Any text has spaces, so the table must be a regular one. */
    private static boolean isSpaced(String source, String text) throws IOException {
        if (DELIMITED_LINE.matcher(text).lookingAt() || text.indexOf('\t') >= 0) {
            return false;
        }
        List<TableRow> rows = new ArrayList<>();
        String sample = text.lines().limit(SAMPLE_ROWS).collect(Collectors.joining("\n"));
        split(source, tabbed(sample), '\t', SAMPLE_ROWS, rows, Progress.NONE);
        if (rows.size() < 2) {
            return false;
        }
        List<String> header = rows.remove(0).cells();
        int width = rows.get(0).cells().size();
        return width >= (text.startsWith("\"") ? 2 : 3)
                && (header.size() == width || header.size() == width - 1)
                && header.stream().noneMatch(Numbers::looksNumeric)
                && rows.stream().allMatch(row -> row.cells().size() == width)
                && rows.stream()
                        .allMatch(row -> row.cells().stream()
                                .anyMatch(cell -> Numbers.looksNumeric(cell) || Numbers.isMissing(cell)))
                && rows.stream().flatMap(row -> row.cells().stream()).anyMatch(Numbers::looksNumeric);
    }

    private static String tabbed(String spaced) {
        return QUOTED_OR_SPACES
                .matcher(spaced)
                .replaceAll(found -> found.group(1) != null ? "$1" : found.group(2) != null ? "" : "\t");
    }

    /** The one that sets a heading such as "name" apart, or else gives the most rows of one width. */
    private static char likeliestDelimiter(String source, String text) throws IOException {
        char best = ',';
        long bestScore = 0;
        for (char delimiter : DELIMITERS) {
            List<TableRow> rows = new ArrayList<>();
            split(source, text, delimiter, SAMPLE_ROWS, rows, Progress.NONE);
            Map<Integer, Long> widths = rows.stream()
                    .filter(row -> row.cells().size() > 1)
                    .collect(Collectors.groupingBy(row -> row.cells().size(), Collectors.counting()));
            long score = widths.values().stream().max(Long::compare).orElse(0L);
            if (rows.stream()
                    .anyMatch(row ->
                            row.cells().size() > 1 && row.cells().stream().anyMatch(Headings::isReserved))) {
                score += 2 * SAMPLE_ROWS;
            }
            // Bars also join categories, so they count only where nothing else divides the rows.
            if (score > bestScore && (delimiter != '|' || score > 2 * bestScore)) {
                best = delimiter;
                bestScore = score;
            }
        }
        return best;
    }

    /** Adds up to {@code most} rows, and returns the line of a row with broken quotes, or 0. */
    private static int split(
            String source, String text, char delimiter, int most, List<TableRow> rows, Progress progress)
            throws IOException {
        int line = 1;
        long held = text.length();
        try (CsvParser parser = FACTORY.createParser(text)) {
            parser.setSchema(CsvSchema.emptySchema().withColumnSeparator(delimiter));
            // Banks repeat few values very often; sharing their text keeps a large table small in memory.
            Map<String, String> shared = new HashMap<>();
            while (rows.size() < most && parser.nextToken() != null) {
                List<String> cells = new ArrayList<>();
                int breaks = 1;
                while (parser.nextToken() == JsonToken.VALUE_STRING) {
                    if (cells.size() == Limits.COLUMNS) {
                        throw new FormatException(
                                source,
                                "line " + line,
                                "there are more columns than the limit of " + Limits.figure(Limits.COLUMNS));
                    }
                    String cell = parser.getText();
                    held += cell.length() <= 4 ? Integer.BYTES : STRING_BYTES + cell.length();
                    cells.add(cell.length() <= 4 ? shared.computeIfAbsent(cell, same -> same) : cell);
                    breaks += cell.indexOf('\n') < 0 && cell.indexOf('\r') < 0
                            ? 0
                            : (int) (cell + ".").lines().count() - 1;
                }
                if (!cells.stream().allMatch(String::isBlank)) {
                    rows.add(new TableRow(line, List.copyOf(cells)));
                }
                // The header and any titles are not presets.
                Limits.checkPresets(source, rows.size() - SAMPLE_ROWS, cells.size());
                Limits.checkRoom(source, held);
                line += breaks;
                progress.report(parser.currentLocation().getCharOffset(), text.length());
            }
            return 0;
        } catch (JsonProcessingException e) {
            return line;
        }
    }
}
