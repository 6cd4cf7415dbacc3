package presetatlas.catalog;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.apiguardian.api.API;
import presetatlas.format.Builtins;
import presetatlas.preset.Schema;
import presetatlas.synth.Anatomy;
import presetatlas.synth.Instrument;
import presetatlas.synth.additive.Additive;
import presetatlas.synth.atoms.Atoms;
import presetatlas.synth.brightness.Brightness;
import presetatlas.synth.dx7.Dx7;
import presetatlas.synth.dx7.Dx7Anatomy;
import presetatlas.synth.fm6.Fm6;
import presetatlas.synth.fm6.Fm6Anatomy;
import presetatlas.synth.polygon.Polygon;

/** The instruments that the bundled synth can play. A new one is a line here and a schema in {@code datasets}. */
public final class Instruments {
    private record Entry(String id, Function<Schema, Instrument> engine, Function<Schema, Anatomy> anatomy) {}

    private static final List<Entry> ENTRIES = List.of(
            new Entry("fm6", Fm6::instrument, Fm6Anatomy::of),
            new Entry("dx7", Dx7::instrument, Dx7Anatomy::of),
            new Entry("brightness", Brightness::instrument, Instruments::tunedByOctave),
            new Entry("additive", Additive::instrument, Instruments::tunedByOctave),
            new Entry("polygon", Polygon::instrument, Instruments::tunedByOctave),
            new Entry("atoms", Atoms::instrument, Atoms::anatomy));
    private static final Map<String, Instrument> BUILT = new ConcurrentHashMap<>();

    private Instruments() {}

    public static List<String> ids() {
        return ENTRIES.stream().map(Entry::id).toList();
    }

    /**
     * The same object for the same id.
     *
     * @throws IllegalArgumentException listing the ids, if this is not one of them
     */
    public static Instrument byId(String id) {
        Entry entry = ENTRIES.stream()
                .filter(candidate -> candidate.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "there is no engine '" + id + "'; the engines are " + String.join(", ", ids())));
        return BUILT.computeIfAbsent(id, key -> entry.engine().apply(Builtins.schema(key)));
    }

    /** The instrument all of whose parameter ids {@code schema} has, whatever their order, bounds and weights. Where
     * one engine's ids include another's, it is the one that plays the most of them. */
    public static Optional<Instrument> forSchema(Schema schema) {
        return ids().stream()
                .map(Instruments::byId)
                .filter(instrument -> Renderers.serves(instrument, schema))
                .max(Comparator.comparingInt(instrument -> instrument.schema().size()));
    }

    /** What the engine for {@code schema} knows of its parameters, or only what the schema says if there is none. */
    @API(status = INTERNAL)
    public static Anatomy anatomy(Schema schema) {
        Optional<String> id = forSchema(schema).map(Instrument::id);
        return ENTRIES.stream()
                .filter(entry -> id.equals(Optional.of(entry.id())))
                .findFirst()
                .map(entry -> entry.anatomy().apply(schema))
                .orElseGet(() -> Anatomy.of(schema));
    }

    private static Anatomy tunedByOctave(Schema schema) {
        return Anatomy.of(schema).withTuning(schema, "octave"::equals);
    }
}
