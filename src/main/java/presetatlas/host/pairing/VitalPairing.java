package presetatlas.host.pairing;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import presetatlas.format.patch.PatchState;
import presetatlas.host.PluginFormat;
import presetatlas.host.PluginInfo;
import presetatlas.host.PluginParameter;
import presetatlas.host.PluginSound;
import presetatlas.preset.Parameter;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;

/** Vital and the builds of its public source. It ignores a patch of a later version without a word. */
final class VitalPairing extends JsonPatchPairing {
    static final KnownSynth SYNTH =
            synth("Vital", "Vita", "audio.vital.synth", "http://vital.audio", "56535456697461766974616C00000000");
    static final KnownSynth VITALIUM = synth("Vitalium", "", "urn:distrho:vitalium");
    static final KnownSynth PUBLIC_BUILD = synth("Vial", "Vial");

    /** A host is told only the name that is shown. In order, these turn an id into that, with "_" for a space. */
    private static final List<Map.Entry<Pattern, String>> RENAMINGS = List.of(
            renaming("^osc_", "oscillator_"),
            renaming("^env_", "envelope_"),
            renaming("^random_(?=\\d)", "random_lfo_"),
            renaming("^macro_control", "macro"),
            renaming("^compressor_(?=.*_(upper|lower)_)", ""),
            renaming("^chorus_(cutoff|spread)", "chorus_filter_$1"),
            renaming("^delay_aux_(.*)", "delay_$1_2"),
            renaming("(?<=^reverb_(low|high))_shelf", ""),
            renaming("_on$", "_switch"),
            renaming("dry_wet", "mix"),
            renaming("fade_time", "fade_in"),
            renaming("delay_time", "delay"),
            renaming("keytrack_(?=transpose|tune)", ""),
            renaming("(?<=^filter_(\\d|fx)_)keytrack", "key_track"),
            renaming("blend_transpose", "comb_blend_offset"),
            renaming("unison_blend", "blend"),
            renaming("frame_spread", "unison_frame_spread"),
            renaming("(?<=\\d_)random_phase", "phase_randomization"),
            renaming("spectral_morph", "frequency_morph"));

    private static final Map<String, String> NAMES = new ConcurrentHashMap<>();
    /** Lists whose length depends on the version, or is not the schema's. */
    private static final Pattern UNSURE_LENGTH =
            Pattern.compile(".*_(spectral_morph_type|stack_style|spectral_unison|destination)|filter_\\w+_style");

    private static final List<String> LATER_CONTROLS =
            List.of("osc_1_spectral_morph_phase", "osc_2_spectral_morph_phase", "osc_3_spectral_morph_phase");
    private static final Pattern WHOLE_VERSION = Pattern.compile("[1-9]\\.\\d+\\.\\d+");

    private VitalPairing(Schema schema, PluginInfo plugin) {
        super(schema, PatchState.VITAL, plugin);
    }

    private static KnownSynth synth(String name, String code, String... ids) {
        return new KnownSynth(name, code, List.of(ids), PatchState.VITAL::accepts, VitalPairing::new);
    }

    private static Map.Entry<Pattern, String> renaming(String from, String to) {
        return Map.entry(Pattern.compile(from), to);
    }

    private static String shownName(String id) {
        String name = id;
        for (Map.Entry<Pattern, String> renaming : RENAMINGS) {
            name = renaming.getKey().matcher(name).replaceFirst(renaming.getValue());
        }
        return name.replace('_', ' ');
    }

    /** The version in a patch is never lowered, as the older Vital would play it without what is new in it. */
    @Override
    public PluginSound sound(Preset preset) throws IOException {
        boolean toldByVital = plugin().format() == PluginFormat.VST3 || plugin().format() == PluginFormat.CLAP;
        if (toldByVital && WHOLE_VERSION.matcher(plugin().version()).matches()) {
            Optional<String> tooNew = tooNew(own(preset), plugin().version());
            if (tooNew.isPresent()) {
                throw new IOException(tooNew.get());
            }
        }
        return super.sound(preset);
    }

    /** Whether it is the version of the public source, which passes over the controls that came later. */
    private static boolean isFirst(String version) {
        return version.startsWith("1.0.");
    }

    /** The preset with the other's values of those later controls. */
    private static Preset withLaterOf(Preset other, Preset preset) {
        Preset same = preset;
        for (String id : LATER_CONTROLS) {
            same = same.with(id, other.value(id));
        }
        return same;
    }

    private Optional<String> tooNew(Preset preset, String installed) throws IOException {
        String needed = patches.version(preset);
        return PatchState.isTooNew(needed, installed)
                ? Optional.of("it is a patch of Vital " + needed + ", which " + plugin().name() + " " + installed
                        + " ignores; install a newer Vital")
                : Optional.empty();
    }

    @Override
    Optional<PluginParameter> control(Parameter parameter, List<PluginParameter> offered) {
        return named(NAMES.computeIfAbsent(parameter.id(), VitalPairing::shownName), offered);
    }

    /** Where the plug-in counts its steps, they are the patch's whole numbers. */
    @Override
    double share(Parameter parameter, double value, PluginParameter control) {
        if (!UNSURE_LENGTH.matcher(parameter.id()).matches()) {
            return super.share(parameter, value, control);
        }
        return control.steps() > 1 ? value / (control.steps() - 1) : Double.NaN;
    }

    @Override
    Optional<Map<String, Double>> moves(Preset from, Preset to, List<PluginParameter> offered) throws IOException {
        boolean first = !SYNTH.is(plugin()) || isFirst(plugin().version());
        Optional<Map<String, Double>> moves = super.moves(first ? withLaterOf(to, from) : from, to, offered);
        boolean ofRoutings = moves.isPresent()
                && IntStream.range(0, to.schema().size())
                        .anyMatch(i -> from.value(i) != to.value(i)
                                && isOfRouting(to.schema().parameter(i).id()));
        return ofRoutings && !patches.keepsSlots(from) ? Optional.empty() : moves;
    }

    @Override
    Optional<String> compare(Preset wanted, PluginSound readBack) throws IOException {
        PatchState.Saved held = patches.read(readBack.state());
        return tooNew(wanted, held.version())
                .or(() -> holdsOther(
                        isFirst(held.version()) ? withLaterOf(held.values(), wanted) : wanted, held.values()));
    }
}
