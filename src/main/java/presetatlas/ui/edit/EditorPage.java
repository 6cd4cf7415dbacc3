package presetatlas.ui.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import presetatlas.preset.Interchangeable;
import presetatlas.preset.Parameter;
import presetatlas.preset.Schema;
import presetatlas.ui.picture.Envelope;

/** One tab of the editor. The pages of a schema hold each of its parameters once. */
record EditorPage(List<EditorSection> sections) {
    /** The most knobs in a row. */
    static final int COLUMNS = 7;

    private static final int ROWS = 4;
    private static final int MAX_GROUPS = 3;
    private static final int MAX_ENVELOPES = 7;
    private static final int MAX_TABLE_SIDE = 8;
    private static final Pattern CELL = Pattern.compile("(.+)\\.(0|[1-9]\\d{0,3})\\.(0|[1-9]\\d{0,3})");

    /** The {@code fitted} pages, and for the parameters that they leave: the table of parts, then in schema order each grid,
     * the envelopes, and other groups as many as fit. */
    static List<EditorPage> of(Schema schema, List<EditorPage> fitted) {
        Set<Parameter> left = new LinkedHashSet<>(schema.parameters());
        List<EditorPage> pages = new ArrayList<>();
        fitted.forEach(page -> page.sections().forEach(section -> take(section, left)));
        List<EditorSection> whole = new ArrayList<>();
        schema.interchangeable().flatMap(parts -> parts(schema, parts)).ifPresent(whole::add);
        whole.addAll(grids(schema));
        whole.stream()
                .filter(section -> take(section, left))
                .forEach(section -> pages.add(new EditorPage(List.of(section))));
        List<EditorSection.Shape> shapes = Envelope.in(schema).stream()
                .map(EditorSection.Shape::new)
                .filter(section -> take(section, left))
                .toList();
        split(shapes, MAX_ENVELOPES)
                .forEach(run -> pages.add(new EditorPage(
                        run.size() > 2
                                ? List.of(new EditorSection.Shapes(run.stream()
                                        .map(EditorSection.Shape::envelope)
                                        .toList()))
                                : List.copyOf(run))));
        List<EditorSection> page = new ArrayList<>();
        for (EditorSection section : knobs(schema, left)) {
            if (page.size() == MAX_GROUPS
                    || page.stream().mapToInt(EditorPage::rows).sum() + rows(section) > ROWS) {
                pages.add(new EditorPage(List.copyOf(page)));
                page.clear();
            }
            page.add(section);
        }
        if (!page.isEmpty()) {
            pages.add(new EditorPage(List.copyOf(page)));
        }
        pages.sort(Comparator.comparingInt(sorted -> sorted.order(schema)));
        pages.addAll(0, fitted);
        return pages;
    }

    private int order(Schema schema) {
        EditorSection first = sections.get(0);
        return first instanceof EditorSection.Parts
                ? -1
                : schema.indexOf(first.parameters().get(0).id());
    }

    private static boolean take(EditorSection section, Set<Parameter> left) {
        boolean free = left.containsAll(section.parameters());
        if (free) {
            section.parameters().forEach(left::remove);
        }
        return free;
    }

    static int rows(EditorSection section) {
        return (section.parameters().size() - 1) / COLUMNS + 1;
    }

    /** Runs of at most {@code most} items, as few and as even as can be. */
    private static <T> List<List<T>> split(List<T> items, int most) {
        int runs = (items.size() + most - 1) / most;
        return IntStream.range(0, runs)
                .mapToObj(run -> items.subList(
                        (run * items.size() + runs - 1) / runs, ((run + 1) * items.size() + runs - 1) / runs))
                .toList();
    }

    private static List<EditorSection> knobs(Schema schema, Set<Parameter> left) {
        List<EditorSection> sections = new ArrayList<>();
        left.stream()
                .collect(Collectors.groupingBy(Parameter::group, LinkedHashMap::new, Collectors.toList()))
                .forEach((group, members) -> {
                    List<List<Parameter>> runs = split(members, ROWS * COLUMNS);
                    for (int run = 0; run < runs.size(); run++) {
                        String part = runs.size() == 1 ? "" : " " + (run + 1) + "/" + runs.size();
                        sections.add(new EditorSection.Knobs(
                                ControlCaptions.tidy(schema.groupLabel(group)) + part, runs.get(run)));
                    }
                });
        return sections;
    }

    private static Optional<EditorSection> parts(Schema schema, Interchangeable parts) {
        List<List<Parameter>> rows = parts.ids().stream()
                .filter(pattern -> pattern.contains("{i}") && !pattern.contains("{j}"))
                .distinct()
                .map(pattern -> IntStream.rangeClosed(1, parts.count())
                        .mapToObj(i -> schema.parameter(schema.indexOf(Interchangeable.id(pattern, i, i))))
                        .toList())
                .toList();
        if (rows.size() < 2 || parts.count() < 2 || Math.max(rows.size(), parts.count()) > MAX_TABLE_SIDE) {
            return Optional.empty();
        }
        List<List<String>> labels = IntStream.range(0, parts.count())
                .mapToObj(i -> rows.stream().map(row -> row.get(i).label()).toList())
                .toList();
        List<String> columns = IntStream.range(0, parts.count())
                .mapToObj(i -> ControlCaptions.shared(labels.get(i), "Part " + (i + 1)))
                .toList();
        List<String> captions = ControlCaptions.shortened(labels.get(0));
        boolean rowsAreGroups =
                rows.stream().map(row -> row.get(0).group()).distinct().count() == rows.size();
        List<String> headings = rowsAreGroups
                ? rows.stream()
                        .map(row -> ControlCaptions.tidy(
                                schema.groupLabel(row.get(0).group())))
                        .toList()
                : captions;
        String title = ControlCaptions.shared(columns, "Part") + " 1–" + parts.count();
        return Optional.of(new EditorSection.Parts(
                title, headings, columns, rows.stream().flatMap(List::stream).toList(), List.of()));
    }

    private static List<EditorSection> grids(Schema schema) {
        record Axes(SortedSet<Integer> rows, SortedSet<Integer> columns) {}
        Map<String, Axes> stems = new LinkedHashMap<>();
        for (Parameter parameter : schema.parameters()) {
            Matcher id = CELL.matcher(parameter.id());
            if (id.matches()) {
                Axes axes = stems.computeIfAbsent(id.group(1), stem -> new Axes(new TreeSet<>(), new TreeSet<>()));
                axes.rows().add(Integer.valueOf(id.group(2)));
                axes.columns().add(Integer.valueOf(id.group(3)));
            }
        }
        List<EditorSection> grids = new ArrayList<>();
        stems.forEach((stem, axes) -> {
            List<Parameter> cells = axes.rows().stream()
                    .flatMap(i -> axes.columns().stream().map(j -> stem + "." + i + "." + j))
                    .takeWhile(schema::has)
                    .map(id -> schema.parameter(schema.indexOf(id)))
                    .toList();
            if (cells.size() > 1
                    && cells.size() == axes.rows().size() * axes.columns().size()) {
                String group = cells.get(0).group();
                boolean isGroup = schema.parameters().stream()
                                .filter(p -> p.group().equals(group))
                                .count()
                        == cells.size();
                String title = ControlCaptions.tidy(isGroup ? schema.groupLabel(group) : stem);
                grids.add(new EditorSection.Grid(title, List.copyOf(axes.rows()), List.copyOf(axes.columns()), cells));
            }
        });
        return grids;
    }

    Stream<String> ids() {
        return sections.stream()
                .flatMap(section -> section.parameters().stream())
                .map(Parameter::id);
    }

    String title() {
        return sections.stream().map(EditorSection::title).collect(Collectors.joining(" · "));
    }

    /** A title that leaves room for the other tabs. */
    String tab(List<EditorPage> all) {
        boolean onlyEnvelopes = sections.size() > 1
                && all.stream()
                        .filter(page -> page.sections.get(0) instanceof EditorSection.Shape)
                        .toList()
                        .equals(List.of(this));
        if (sections.get(0) instanceof EditorSection.Pictured) {
            return sections.get(0).title();
        }
        if (onlyEnvelopes) {
            return "Envelopes";
        }
        return sections.size() > 1 && title().length() > 40 ? sections.get(0).title() + " and more" : title();
    }
}
