package presetatlas.format.surge;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The numbers in a patch as they are stored. An address is a parameter's name, for its value, or the name, a dot and
 * one of its flags, as in {@code a_lfo0_rate.temposync}.
 */
final class SurgeSettings {
    static final String EXTENDED = ".extend_range";
    static final String DEACTIVATED = ".deactivated";
    static final String DEFORM = ".deform_type";
    static final String SYNCED = ".temposync";

    private static final String TYPE = "type";
    private static final String VALUE = "value";
    private static final int FLOAT = 2;

    private final SurgeXml patch;
    private final SurgeXml parameters;
    private final Map<String, SurgeXml> elements = new LinkedHashMap<>();

    /** Changes go into {@code patch}. */
    SurgeSettings(SurgeXml patch) {
        this.patch = patch;
        parameters = patch.childOrNew("parameters");
        parameters.children().forEach(element -> elements.putIfAbsent(element.name(), element));
    }

    SurgeXml patch() {
        return patch;
    }

    int revision() {
        return patch.whole("revision");
    }

    List<SurgeXml> elements() {
        return List.copyOf(elements.values());
    }

    /** The element that holds an address. */
    Optional<SurgeXml> element(String address) {
        int dot = address.indexOf('.');
        return Optional.ofNullable(elements.get(dot < 0 ? address : address.substring(0, dot)));
    }

    private static String attribute(String address) {
        int dot = address.indexOf('.');
        return dot < 0 ? VALUE : address.substring(dot + 1);
    }

    boolean has(String address) {
        return element(address)
                .filter(element -> element.has(attribute(address)))
                .isPresent();
    }

    /** Whether the element may hold a float, as it must for Surge to keep its routings. */
    static boolean isFloat(SurgeXml element) {
        return !element.has(TYPE) || element.whole(TYPE) == FLOAT;
    }

    /** A float parameter's value, or NaN. Surge keeps both kinds in the same 32 bits, and does not convert. */
    double real(String name) {
        SurgeXml element = elements.get(name);
        double stored = element == null ? Double.NaN : element.number(VALUE);
        if (element == null || Double.isNaN(stored) || isFloat(element)) {
            return stored;
        }
        return Float.intBitsToFloat((int) stored);
    }

    /** A whole-numbered parameter's value or a flag, or 0. */
    int whole(String address) {
        return element(address).map(found -> found.whole(attribute(address))).orElse(0);
    }

    boolean isSet(String flag) {
        return whole(flag) == 1;
    }

    void setReal(String name, double value) {
        created(name).set(TYPE, FLOAT).set(VALUE, value);
    }

    /** A flag of a parameter that the patch lacks stays unset. */
    void setWhole(String address, int value) {
        if (address.contains(".")) {
            element(address).ifPresent(element -> element.set(attribute(address), value));
        } else {
            created(address).set(TYPE, 0).set(VALUE, value);
        }
    }

    /** Leaves a parameter as Surge stores one that is unused, but for its routings. */
    void clear(String name) {
        SurgeXml element = created(name);
        List.copyOf(element.attributes().keySet()).forEach(element::unset);
        setWhole(name, 0);
    }

    private SurgeXml created(String name) {
        return elements.computeIfAbsent(name, parameters::add);
    }
}
