package presetatlas.host.lv2;

import static presetatlas.host.lv2.Lv2Names.TYPE;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The statements of some Turtle files, in the order in which they were written.
 *
 * @param files for each, the objects by subject and predicate
 */
record RdfGraph(List<Map<RdfTerm, Map<String, List<RdfTerm>>>> files) {
    RdfGraph plus(RdfGraph other) {
        return new RdfGraph(Stream.concat(files.stream(), other.files.stream()).toList());
    }

    Stream<RdfTerm> objects(RdfTerm subject, String predicate) {
        return files.stream()
                .flatMap(file -> file.getOrDefault(subject, Map.of()).getOrDefault(predicate, List.of()).stream())
                .distinct();
    }

    Optional<RdfTerm> object(RdfTerm subject, String predicate) {
        for (Map<RdfTerm, Map<String, List<RdfTerm>>> file : files) {
            List<RdfTerm> objects = file.getOrDefault(subject, Map.of()).get(predicate);
            if (objects != null) {
                return Optional.of(objects.get(0));
            }
        }
        return Optional.empty();
    }

    List<String> predicates(RdfTerm subject) {
        return files.stream()
                .flatMap(file -> file.getOrDefault(subject, Map.of()).keySet().stream())
                .distinct()
                .toList();
    }

    List<RdfTerm> subjects(String predicate, String iri) {
        return files.stream()
                .flatMap(file -> file.keySet().stream())
                .filter(subject -> has(subject, predicate, iri))
                .distinct()
                .toList();
    }

    boolean has(RdfTerm subject, String predicate, String iri) {
        for (Map<RdfTerm, Map<String, List<RdfTerm>>> file : files) {
            if (file.getOrDefault(subject, Map.of())
                    .getOrDefault(predicate, List.of())
                    .contains(RdfTerm.iri(iri))) {
                return true;
            }
        }
        return false;
    }

    boolean isA(RdfTerm subject, String type) {
        return has(subject, TYPE, type);
    }

    /** Of several translations, the one in no language or in English. */
    Optional<String> text(RdfTerm subject, String predicate) {
        return objects(subject, predicate)
                .min(Comparator.comparing(term ->
                        term.datatype().startsWith("@") && !term.datatype().startsWith("@en")))
                .map(RdfTerm::text);
    }

    /** Empty unless it is there, and a float can hold it. */
    Optional<Double> number(RdfTerm subject, String predicate) {
        try {
            return object(subject, predicate)
                    .map(term -> switch (term.text()) {
                        case "true" -> 1.0;
                        case "false" -> 0.0;
                        default -> Double.parseDouble(term.text());
                    })
                    .filter(value -> Float.isFinite(value.floatValue()));
        } catch (NumberFormatException e) {
            return Optional.empty();
        }
    }
}
