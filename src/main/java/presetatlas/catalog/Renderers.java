package presetatlas.catalog;

import static org.apiguardian.api.API.Status.INTERNAL;
import static org.apiguardian.api.API.Status.STABLE;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import presetatlas.host.PluginInfo;
import presetatlas.host.SynthPairing;
import presetatlas.host.process.HostedRenderer;
import presetatlas.host.scan.InstalledPlugins;
import presetatlas.host.scan.PluginScan;
import presetatlas.preset.Schema;
import presetatlas.progress.Progress;
import presetatlas.synth.FallibleRenderer;
import presetatlas.synth.Renderer;
import presetatlas.synth.SkippedPresets;

/**
 * Which {@link Renderer} plays which schema. It is immutable. The command line and the window are each handed one, and
 * hand it on to whatever listens.
 */
@API(status = STABLE, since = "0.3.0")
public final class Renderers {
    private static final Renderers BUNDLED = new Renderers(List.of(), new PluginRenderers(), null);

    /** The latest first. */
    private final List<Renderer> added;

    private final PluginRenderers plugins;

    private final @Nullable SkippedPresets skipped;

    private Renderers(List<Renderer> added, PluginRenderers plugins, @Nullable SkippedPresets skipped) {
        this.skipped = skipped;
        this.added = added;
        this.plugins = plugins;
    }

    /** The engines of the bundled synth. None is built until it is asked for. */
    public static Renderers bundled() {
        return BUNDLED;
    }

    /** These and one more, which is preferred to them for every schema that it serves. */
    public Renderers with(Renderer renderer) {
        Renderer guarded = renderer instanceof FallibleRenderer ? renderer : new GuardedRenderer(renderer);
        return new Renderers(Stream.concat(Stream.of(guarded), added.stream()).toList(), plugins, skipped);
    }

    /**
     * These and the instrument plug-ins that the user has installed, for the presets that nothing else plays. The first
     * {@link #find} for such presets looks for their synth, which may take seconds; no other looks at any plug-in.
     */
    public Renderers withInstalled() {
        return withInstalled(InstalledPlugins.ofUser());
    }

    /** As {@link #withInstalled()}. It is not for the Swing thread, which needs {@link #withScanned}. */
    @API(status = INTERNAL)
    public Renderers withInstalled(InstalledPlugins installed) {
        return new Renderers(added, plugins.scanning(installed), skipped);
    }

    /** Where plug-ins are looked for, if they are at all. */
    @API(status = INTERNAL)
    public Optional<InstalledPlugins> installed() {
        return Optional.ofNullable(plugins.installed);
    }

    /** These with the plug-ins of a finished scan, which may be empty, in place of looking. None of its methods waits. */
    @API(status = INTERNAL)
    public Renderers withScanned(PluginScan scan) {
        return new Renderers(added, plugins.given(scan), skipped);
    }

    /** Looks now, with progress and cancel, for the plug-in that {@link #find} would look for. */
    @API(status = INTERNAL)
    public void lookFor(Schema schema, Progress progress) {
        if (withoutLooking(schema).isEmpty()) {
            plugins.scanFor(schema, progress);
        }
    }

    /**
     * These with the user's choice, in place of any earlier one. The first of the plug-ins that can play a schema is
     * preferred to all else, a bundled engine too.
     */
    @API(status = INTERNAL)
    public Renderers choosing(List<PluginInfo> chosen) {
        return new Renderers(added, plugins.choosing(chosen), skipped);
    }

    @API(status = INTERNAL)
    public List<PluginInfo> chosen() {
        return plugins.chosen;
    }

    /** These for a batch, in which a preset that a plug-in cannot play is silent, and is noted in {@code batch}. */
    @API(status = INTERNAL)
    public Renderers skipping(SkippedPresets batch) {
        return new Renderers(added, plugins, batch);
    }

    /** The ids of all, for messages. */
    public List<String> ids() {
        return Stream.concat(Instruments.ids().stream(), added.stream().map(Renderer::id))
                .distinct()
                .toList();
    }

    /** The renderer all of whose parameter ids {@code schema} has, whatever their order, bounds and weights. */
    public Optional<Renderer> find(Schema schema) {
        return unwrapped(schema).map(found -> skipped == null ? found : skipped.around(found));
    }

    private Optional<Renderer> unwrapped(Schema schema) {
        return withoutLooking(schema).or(() -> plugins.automaticFor(schema));
    }

    private Optional<Renderer> withoutLooking(Schema schema) {
        return plugins.chosenFor(schema)
                .map(Renderer.class::cast)
                .or(() -> added.stream()
                        .filter(renderer -> serves(renderer, schema))
                        .findFirst())
                .or(() -> Instruments.forSchema(schema));
    }

    /**
     * What to do so that presets are heard that nothing here plays, if a plug-in would. It is a clause about "them", such
     * as "install Vital as a plug-in to hear them".
     */
    @API(status = INTERNAL)
    public Optional<String> advice(Schema schema) {
        return plugins.advice(schema);
    }

    /** How a plug-in plays the schema, if it is a plug-in that {@link #find} gives. */
    @API(status = INTERNAL)
    public Optional<SynthPairing> pairing(Schema schema) {
        return unwrapped(schema)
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
                        + schema.name() + "', so " + consequence + "; "
                        + advice(schema).orElse("the engines are " + String.join(", ", ids()))));
    }

    static boolean serves(Renderer renderer, Schema schema) {
        return renderer.schema().parameters().stream().allMatch(parameter -> schema.has(parameter.id()));
    }
}
