package presetatlas.format.table;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import presetatlas.format.internal.Units;
import presetatlas.preset.Parameter;
import presetatlas.preset.Schema;

/** What the headings of a table of presets mean. */
final class Headings {
    static final String NAME = "name";
    static final String CATEGORIES = "categories";

    /** Marks a column of metadata. */
    static final String META = "meta:";

    /** Marks a parameter whose id would otherwise mean something else. */
    static final String PARAMETER = "param:";

    /** Other headings for the names, best first. They count only over text. */
    static final List<String> LIKE_NAME =
            List.of("presetname", "patchname", "preset", "patch", "voice", "program", "title");

    static final List<String> LIKE_CATEGORIES = List.of("category", "tags");

    /** Headings of columns that describe a preset, and are never inferred to be parameters. */
    static final Set<String> DESCRIPTIVE = Set.of(
            "id",
            "index",
            "#",
            "author",
            "designer",
            "bank",
            "comment",
            "comments",
            "notes",
            "remarks",
            "description",
            "date",
            "created",
            "modified",
            "year",
            "rating",
            "licence",
            "license",
            "source",
            "file",
            "url");

    /** Such as "attack (ms)" and "attack [in ms]", or as R respells them, "attack..ms.". */
    private static final Pattern BRACKETED_UNIT =
            Pattern.compile("(.{1,200}?)(?:[(\\[]|\\.\\.)(?:in )?([^()\\[\\].]{1,20})[)\\].]");

    /** Such as "attack_ms", "attack / ms" and "attack in ms". */
    private static final Pattern TRAILING_UNIT = Pattern.compile("(.{1,200}?)(?: in |[\\h_./,]++)([%°\\p{L}]{1,12})");

    /** A heading divided into an id and what may be a unit. */
    record WithUnit(String id, String unit, boolean bracketed) {
        /** Without brackets, the "s" of "env_s" is a unit only if the parameter is a time. */
        boolean suits(String parameterUnit) {
            return Units.convertible(unit, parameterUnit) || (bracketed && Units.isKnown(unit));
        }
    }

    private Headings() {}

    static Optional<WithUnit> withUnit(String heading) {
        return Stream.of(BRACKETED_UNIT, TRAILING_UNIT)
                .map(form -> form.matcher(Cells.trim(heading)))
                .filter(found -> found.matches() && !found.group(2).isBlank())
                .map(found -> new WithUnit(
                        found.group(1), found.group(2).strip(), found.pattern().equals(BRACKETED_UNIT)))
                .findFirst();
    }

    /** The heading without regard to letter case and spaces. */
    static String key(String heading) {
        String plain = Normalizer.normalize(heading, Normalizer.Form.NFKC);
        return plain.replaceAll("[\\s\\h\\p{Cf}]+", "").toLowerCase(Locale.ROOT);
    }

    static boolean isReserved(String heading) {
        String key = key(heading);
        return key.equals(NAME) || key.equals(CATEGORIES);
    }

    /** Blank, or what pandas and R put over an index. */
    static boolean isUnnamed(String heading) {
        return key(heading).matches("|unnamed:\\d+|\\.\\.\\.\\d+");
    }

    static String of(Parameter parameter) {
        String id = parameter.id();
        boolean clashes = isReserved(id) || isUnnamed(id) || id.startsWith(META) || id.startsWith(PARAMETER);
        return clashes ? PARAMETER + id : id;
    }

    /** The parameter id that a heading gives. */
    static String id(String heading) {
        return heading.startsWith(PARAMETER) ? heading.substring(PARAMETER.length()) : heading;
    }

    static Set<String> keys(Schema schema) {
        return schema.parameters().stream()
                .map(parameter -> key(parameter.id()))
                .collect(Collectors.toSet());
    }
}
