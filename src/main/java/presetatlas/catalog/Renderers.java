package presetatlas.catalog;

import static org.apiguardian.api.API.Status.INTERNAL;
import static org.apiguardian.api.API.Status.STABLE;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import presetatlas.host.SynthPairing;
import presetatlas.host.process.HostedRenderer;
import presetatlas.preset.Schema;
import presetatlas.synth.Renderer;

/**
 * Which {@link Renderer} plays which schema. It is immutable. The command line and the window are each handed one, and
 * hand it on to whatever listens.
 */
@API(status = STABLE, since = "0.3.0")
public final class Renderers {
    private static final Renderers BUNDLED = new Renderers(List.of());

    /** The latest first. */
    private final List<Renderer> added;

    private Renderers(List<Renderer> added) {
        this.added = added;
    }

    /** The engines of the bundled synth. None is built until it is asked for. */
    public static Renderers bundled() {
        return BUNDLED;
    }

    /** These and one more, which is preferred to them for every schema that it serves. */
    public Renderers with(Renderer renderer) {
        return new Renderers(Stream.concat(Stream.of(new GuardedRenderer(renderer)), added.stream())
                .toList());
    }

    /** The ids of all, for messages. */
    public List<String> ids() {
        return Stream.concat(Instruments.ids().stream(), added.stream().map(Renderer::id))
                .distinct()
                .toList();
    }

    /** The renderer all of whose parameter ids {@code schema} has, whatever their order, bounds and weights. */
    public Optional<Renderer> find(Schema schema) {
        return added.stream()
                .filter(renderer -> serves(renderer, schema))
                .findFirst()
                .or(() -> Instruments.forSchema(schema));
    }

    /** How a plug-in plays the schema, if it is a plug-in that {@link #find} gives. */
    @API(status = INTERNAL)
    public Optional<SynthPairing> pairing(Schema schema) {
        return find(schema)
                .map(found -> found instanceof GuardedRenderer guard ? guard.guarded() : found)
                .flatMap(found ->
                        found instanceof HostedRenderer hosted ? Optional.of(hosted.pairing()) : Optional.empty());
    }

    /**
     * As {@link #find}, for work that cannot do without.
     *
     * @param consequence what the user cannot have, as in "they cannot be compared with a recording"
     * @throws IllegalArgumentException saying so and listing the renderers, if none plays the schema
     */
    public Renderer require(Schema schema, String consequence) {
        return find(schema)
                .orElseThrow(() -> new IllegalArgumentException("no bundled engine can play presets of '"
                        + schema.name() + "', so " + consequence + "; the engines are " + String.join(", ", ids())));
    }

    static boolean serves(Renderer renderer, Schema schema) {
        return renderer.schema().parameters().stream().allMatch(parameter -> schema.has(parameter.id()));
    }
}
