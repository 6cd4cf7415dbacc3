package presetatlas.format.patch;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What Vital makes of the patches of its versions before 0.9, as a table of what each version changed. */
final class VitalUpgrades {
    /** The earliest version whose patches Vital loads as they are. */
    static final String FIRST_UNCHANGED = "0.9.0";

    private static final List<String> OSCILLATORS = List.of("osc_1_", "osc_2_");
    private static final String[] ENVELOPE_TIMES = Stream.of("attack", "decay", "release")
            .flatMap(stage -> Stream.of(numbered("env_%d_" + stage, 6)))
            .toArray(String[]::new);
    private static final int CURVE_POINTS = 32;
    private static final int EFFECTS_FILTER = 5;

    /** @param version the first that has the change */
    private record Change(String version, Consumer<OldSettings> upgrade) {}

    private static final List<Change> CHANGES = List.of(
            new Change("0.2.1", old -> {
                old.change(time -> Math.pow(time, 2 / 3.0), ENVELOPE_TIMES);
                Optional.ofNullable(old.node.remove("wave_tables"))
                        .ifPresent(tables -> old.node.set("wavetables", tables));
            }),
            new Change("0.2.4", old -> {
                old.set("portamento_force", Math.max(0, old.get("portamento_type") - 1));
                old.change(time -> old.isOn("portamento_type") ? time : -10, "portamento_time");
            }),
            new Change("0.2.5", old -> old.change(time -> Math.pow(time, 0.75), ENVELOPE_TIMES)),
            new Change("0.2.6", old -> {
                old.change(time -> 0, numbered("lfo_%d_fade_time", 8));
                old.change(time -> 0, numbered("lfo_%d_delay_time", 8));
            }),
            new Change(
                    "0.2.7",
                    old -> old.change(
                            level -> level * Math.pow(0.5, 0.25),
                            "osc_1_level",
                            "osc_2_level",
                            "sub_level",
                            "sample_level")),
            new Change("0.3.0", old -> {
                old.set("reverb_high_shelf_gain", -4 * old.get("reverb_damping"));
                old.set("reverb_pre_high_cutoff", 128);
                old.redirect("reverb_damping", "reverb_high_shelf_gain");
                old.redirect("reverb_feedback", "reverb_decay_time");
            }),
            new Change(
                    "0.3.1",
                    old -> old.change(keys -> old.isOn("sample_keytrack") ? keys + 28 : keys, "sample_transpose")),
            eachOscillator(
                    "0.3.2",
                    (old, osc) -> old.change(
                            keys -> old.get(osc + "midi_track", 1) == 0 ? keys - 48 : keys, osc + "transpose")),
            new Change("0.3.4", old -> old.change(VitalUpgrades::withEffectsFilterLast, "effect_chain_order")),
            eachOscillator(
                    "0.3.5", (old, osc) -> old.change(type -> type >= 10 ? type + 1 : type, osc + "distortion_type")),
            new Change(
                    "0.3.6", old -> old.change(type -> type >= 2 ? type - 1 : type, numbered("lfo_%d_sync_type", 8))),
            new Change("0.3.7", VitalUpgrades::sampleToPcm),
            new Change("0.4.1", VitalUpgrades::perlinToRandom),
            eachOscillator("0.4.3", (old, osc) -> recentre(old, osc + "distortion_", 2, 0.5)),
            eachOscillator("0.4.4", (old, osc) -> recentre(old, osc + "distortion_", 1, 0.5)),
            new Change(
                    "0.4.5",
                    old -> old.set(
                            "compressor_enabled_bands",
                            (old.isOn("compressor_low_band") ? 0 : 2) + (old.isOn("compressor_high_band") ? 0 : 1))),
            eachOscillator("0.4.7", VitalUpgrades::separateMorphFromWarp),
            new Change("0.5.0", VitalUpgrades::subToOscillator),
            new Change("0.5.5", old -> {
                old.change(tempo -> tempo + 1, "flanger_tempo", "phaser_tempo", "chorus_tempo", "delay_tempo");
                old.change(tempo -> tempo + 1, numbered("lfo_%d_tempo", 8));
                old.change(tempo -> tempo + 1, numbered("random_%d_tempo", 4));
            }),
            new Change("0.5.7", old -> {
                Stream.of("sync", "frequency", "tempo").forEach(key -> old.copy("delay_" + key, "delay_aux_" + key));
                old.change(style -> style == 0 ? 0 : style + 1, "delay_style");
            }),
            new Change("0.5.8", old -> old.set("chorus_damping", 1)),
            new Change("0.6.5", old -> {
                old.set("stereo_mode", 1);
                old.change(turn -> turn < 0 ? 1 - turn / 8 : turn / 8, "stereo_routing");
            }),
            new Change(
                    "0.6.6", old -> old.change(width -> old.isOn("stereo_mode") ? width : 1 - width, "stereo_routing")),
            new Change("0.6.7", old -> {
                old.set("chorus_cutoff", 20);
                old.copy("chorus_damping", "chorus_spread");
                old.redirect("chorus_damping", "chorus_spread");
            }),
            eachOscillator("0.7.1", (old, osc) -> recentre(old, osc + "spectral_morph_", 9, -0.5)),
            new Change("0.7.5", old -> {
                old.change(centre -> centre + 53.69, "flanger_center");
                scaleRoutings(old, "flanger_center", 48 / 128.0);
                scaleRoutings(old, "phaser_center", 48 / 128.0);
            }),
            new Change("0.7.6", old -> {
                for (String filter : List.of("filter_1_", "filter_2_", "filter_fx_")) {
                    old.change(style -> old.get(filter + "model") == 6 && style == 1 ? 3 : style, filter + "style");
                }
                old.change(type -> type == 10 ? 7 : type, numbered("osc_%d_spectral_morph_type", 3));
            }),
            // Vital passes over the eighth LFO here.
            new Change(
                    "0.8.1", old -> Stream.of(numbered("lfo_%d_smooth_mode", 7)).forEach(key -> old.set(key, 0))),
            new Change(
                    FIRST_UNCHANGED,
                    old -> Stream.of("filter_1_", "filter_2_")
                            .filter(filter -> old.get(filter + "model") == 4)
                            .forEach(diode -> {
                                old.change(value -> 0, diode + "blend", diode + "style");
                                scaleRoutings(old, diode + "blend", 0);
                            })));

    private VitalUpgrades() {}

    static void apply(ObjectNode patch) {
        OldSettings old = new OldSettings(patch, patch.path(SynthRules.VERSION).asText(FIRST_UNCHANGED));
        if (old.before("0.2.0") || old.has("sub_octave")) {
            firstLayout(old);
        }
        CHANGES.stream().filter(change -> old.before(change.version)).forEach(change -> change.upgrade.accept(old));
        if (old.before(FIRST_UNCHANGED)) {
            patch.put(SynthRules.VERSION, FIRST_UNCHANGED);
        }
    }

    private static Change eachOscillator(String version, BiConsumer<OldSettings, String> upgrade) {
        return new Change(version, old -> OSCILLATORS.forEach(osc -> upgrade.accept(old, osc)));
    }

    private static String[] numbered(String pattern, int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(i -> pattern.replace("%d", Integer.toString(i)))
                .toArray(String[]::new);
    }

    private static void firstLayout(OldSettings old) {
        old.change(shape -> shape == 4 || shape == 5 ? 9 - shape : shape, "sub_waveform");
        old.change(style -> style == 2 || style == 3 ? 5 - style : style, "filter_1_style", "filter_2_style");
        old.set("sub_transpose", 12 * old.get("sub_octave"));
        // Vital repeats this step for any patch that still has the setting, whatever its version.
        old.remove("sub_octave");
        for (String source : List.of("osc_1", "osc_2", "sample", "sub")) {
            double second = old.get(source + "_filter_routing");
            old.set(input(1, source), 1 - second);
            old.set(input(2, source), second);
        }
    }

    private static String input(int filter, String source) {
        return "filter_" + filter + "_" + source.replace("_", "") + "_input";
    }

    /**
     * An order is a number with one digit for each effect after the first, in bases 2, 3, 4 and so on: how many of the
     * effects before it have a higher number. The new effect adds a last digit and leaves the others as they are.
     */
    private static double withEffectsFilterLast(double order) {
        int effects = 9;
        return Math.floor(order) * effects + (effects - 1 - EFFECTS_FILTER);
    }

    private static void sampleToPcm(OldSettings old) {
        if (old.node.path("sample") instanceof ObjectNode sample) {
            Stream.of("samples", "samples_stereo")
                    .filter(sample::has)
                    .forEach(
                            key -> VitalShapes.asPcm(sample.path(key).asText()).ifPresent(pcm -> sample.put(key, pcm)));
        }
    }

    private static void perlinToRandom(OldSettings old) {
        for (ObjectNode item : old.routings(SynthRules.SOURCE, "perlin").values()) {
            item.put(SynthRules.SOURCE, "random_1");
            old.set("random_1_sync", 0);
            old.set("random_1_frequency", Math.log(Math.PI) / Math.log(2));
            old.set("random_1_stereo", 1);
        }
    }

    /** Under one type, an amount that started from 0 came to start from the middle. */
    private static void recentre(OldSettings old, String prefix, int type, double slope) {
        if (old.get(prefix + "type") == type) {
            old.change(amount -> 0.5 + slope * amount, prefix + "amount");
            scaleRoutings(old, prefix + "amount", slope);
        }
    }

    private static void scaleRoutings(OldSettings old, String destination, double factor) {
        old.routings(SynthRules.DESTINATION, destination)
                .keySet()
                .forEach(slot -> old.change(amount -> amount * factor, PatchRoute.id(slot, SynthRules.AMOUNT)));
    }

    /** The first warp became the low-pass morph, and the depth of FM became the square of its knob. */
    private static void separateMorphFromWarp(OldSettings old, String osc) {
        String amount = osc + "distortion_amount";
        double type = old.get(osc + "distortion_type");
        old.change(number -> Math.max(0, number - 1), osc + "distortion_type");
        if (type == 1) {
            old.set(osc + "spectral_morph_type", 7);
            old.redirect(amount, osc + "spectral_morph_amount");
        } else if (type >= 8 && type <= 10) {
            double depth = old.get(amount);
            old.change(Math::sqrt, amount);
            old.routings(SynthRules.DESTINATION, amount).forEach((slot, item) -> bendRouting(old, slot, item, depth));
        }
    }

    /** Gives a routing to the depth of FM the curve of a square root, so that it sweeps as it did. */
    private static void bendRouting(OldSettings old, int slot, ObjectNode item, double depth) {
        String id = PatchRoute.id(slot, SynthRules.AMOUNT);
        boolean bipolar = old.isOn(PatchRoute.id(slot, "bipolar"));
        double sweep = Math.abs(old.get(id));
        double start = bipolar ? depth - sweep / 2 : Math.min(depth, depth + old.get(id));
        DoubleUnaryOperator knob = share -> Math.sqrt(Math.max(0, start + share * sweep));
        double low = knob.applyAsDouble(0);
        double high = knob.applyAsDouble(1);
        double amount = bipolar ? 2 * Math.max(Math.sqrt(depth) - low, high - Math.sqrt(depth)) : high - low;
        if (amount > 0 && Double.isFinite(amount)) {
            double[] points = new double[2 * CURVE_POINTS];
            for (int i = 0; i < CURVE_POINTS; i++) {
                points[2 * i] = i / (CURVE_POINTS - 1.0);
                points[2 * i + 1] = 1 - (knob.applyAsDouble(points[2 * i]) - low) / amount;
            }
            old.set(id, amount);
            item.set("line_mapping", VitalShapes.line("Linear", points));
        }
    }

    /** The sub oscillator became the third, and each source got one output in place of the filters' input switches. */
    private static void subToOscillator(OldSettings old) {
        if (!old.has("sub_on")) {
            return;
        }
        for (String key : List.of("on", "level", "pan", "transpose", "transpose_quantize", "tune")) {
            old.copy("sub_" + key, "osc_3_" + key);
            old.redirect("sub_" + key, "osc_3_" + key);
        }
        old.set("osc_3_phase", 0.25);
        old.set("osc_3_random_phase", 0);
        old.set("osc_3_wave_frame", old.get("sub_waveform") * VitalShapes.FRAMES / VitalShapes.SUB_SHAPES);
        Stream.of("osc_1", "osc_2", "sample").forEach(source -> old.set(source + "_destination", output(old, source)));
        old.set("osc_3_destination", old.isOn("sub_direct_out") ? 4 : output(old, "sub"));
        // These versions saved the tables last first.
        ArrayNode tables = old.node.arrayNode();
        old.node.path("wavetables").forEach(table -> tables.insert(0, table));
        old.node.set("wavetables", tables.add(VitalShapes.subWavetable()));
    }

    /** 0 and 1 are the filters, 2 is both, and 3 the effects. */
    private static int output(OldSettings old, String source) {
        boolean first = old.isOn(input(1, source));
        return old.isOn(input(2, source)) ? (first ? 2 : 1) : (first ? 0 : 3);
    }
}
