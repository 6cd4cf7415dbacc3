package presetatlas.ui.edit;

import java.util.List;
import java.util.Locale;
import presetatlas.preset.Parameter;

/** Short names for controls that stand together: "LFO A rate" is "Rate" among the other knobs of LFO A. */
final class ControlCaptions {
    private static final String SEPARATORS = " ._-";

    private ControlCaptions() {}

    static List<String> labels(List<Parameter> parameters) {
        return parameters.stream().map(Parameter::label).toList();
    }

    /** The whole words with which all of two or more labels start, with the separator after them. */
    private static String prefix(List<String> labels) {
        String first = labels.get(0);
        for (int end = first.length() - 1; labels.size() > 1 && end > 0; end--) {
            String start = first.substring(0, end);
            if (SEPARATORS.indexOf(first.charAt(end - 1)) >= 0
                    && labels.stream().allMatch(label -> label.startsWith(start) && !label.equals(start))) {
                return start;
            }
        }
        return "";
    }

    /** The words that all labels start with, or else {@code otherwise}. */
    static String shared(List<String> labels, String otherwise) {
        String prefix = prefix(labels);
        return prefix.isEmpty() ? otherwise : tidy(prefix);
    }

    /** Each label without the words that all start with. Where only a number would be left, they stay. */
    static List<String> shortened(List<String> labels) {
        int shared = prefix(labels).length();
        boolean numbered =
                labels.stream().anyMatch(label -> label.substring(shared).matches("\\d.*"));
        return labels.stream()
                .map(label -> tidy(numbered ? label : label.substring(shared)))
                .toList();
    }

    /** An id or label as a caption: "filter_cutoff" and "filterCutoff" give "Filter cutoff". */
    static String tidy(String text) {
        String words = text.replaceAll("_|\\.(?!\\d)", " ").strip();
        if (text.matches("[a-z][a-z\\d]+([A-Z][a-z\\d]+)+")) {
            words = text.replaceAll("(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
        }
        if (words.isEmpty()) {
            return text;
        }
        int first = words.offsetByCodePoints(0, 1);
        return words.substring(0, first).toUpperCase(Locale.ROOT) + words.substring(first);
    }
}
