package presetatlas.format.patch;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import presetatlas.format.json.Json;
import presetatlas.math.Bounds;

/** What Helm 0.9 makes of the patches of earlier versions. */
final class HelmUpgrades {
    static final String CURRENT = "0.9.0";

    private static final String LAST_UPGRADED = "0.8.6";
    private static final String UNVERSIONED = "0.4.1";
    private static final int FILTER_OFF = 6;

    /** For each old filter type: its style, and then its blend or, in style 2, its shelf. */
    private static final int[][] FILTERS = {{0, 0}, {0, 2}, {0, 1}, {2, 0}, {2, 2}, {2, 1}};

    private HelmUpgrades() {}

    static void apply(ObjectNode patch) {
        boolean flat = !patch.path(Dialect.SETTINGS).isObject();
        if (flat) {
            gather(patch);
        }
        OldSettings old = new OldSettings(patch, patch.path(SynthRules.VERSION).asText(flat ? UNVERSIONED : CURRENT));
        if (old.upTo("0.5.0")) {
            splitMix(old);
            old.set("sub_octave", 1);
            old.change(cutoff -> cutoff - 12 * old.get("keytrack"), "cutoff");
        }
        if (old.upTo("0.7.2") && old.isOn("stutter_on")) {
            old.set("stutter_sync", 0);
            old.set("stutter_resample_sync", 0);
        }
        if (old.upTo(LAST_UPGRADED)) {
            levels(old);
            filter(old);
            old.change(perMinute -> perMinute / 60, "beats_per_minute");
        }
        if (flat || old.upTo(LAST_UPGRADED)) {
            patch.put(SynthRules.VERSION, CURRENT);
        }
    }

    /** The first versions had the settings at the top of the file. */
    private static void gather(ObjectNode patch) {
        ObjectNode settings = Json.object();
        patch.forEachEntry((key, value) -> {
            if (!value.isTextual() && !key.equals(Dialect.SETTINGS)) {
                settings.set(key, value);
            }
        });
        settings.fieldNames().forEachRemaining(patch::remove);
        patch.set(Dialect.SETTINGS, settings);
    }

    /** One knob faded between the oscillators, and a routing to it becomes one to each. */
    private static void splitMix(OldSettings old) {
        if (old.has("osc_mix")) {
            old.set("osc_1_volume", Math.sqrt(1 - old.get("osc_mix")));
            old.set("osc_2_volume", Math.sqrt(old.get("osc_mix")));
            old.remove("osc_mix");
        }
        for (ObjectNode item : old.routings(SynthRules.DESTINATION, "osc_mix").values()) {
            old.node
                    .withArrayProperty(SynthRules.MODULATIONS)
                    .add(item.deepCopy().put(SynthRules.DESTINATION, "osc_2_volume"));
            item.put(SynthRules.DESTINATION, "osc_1_volume")
                    .put(SynthRules.AMOUNT, -item.path(SynthRules.AMOUNT).asDouble());
        }
    }

    /** Unison got louder, and the effects went from linear fades to fades of equal power. */
    private static void levels(OldSettings old) {
        for (String oscillator : List.of("osc_1_", "osc_2_")) {
            double voices = old.get(oscillator + "unison_voices", 1);
            old.change(volume -> volume / Math.sqrt(Math.sqrt(voices + 1)), oscillator + "volume");
        }
        old.change(volume -> volume * Math.sqrt(0.5), "sub_volume");
        for (String effect : List.of("delay_", "reverb_")) {
            double wet = old.get(effect + "dry_wet");
            if (old.isOn(effect + "on") && wet > 0 && wet < 1) {
                double power = wet * wet + (1 - wet) * (1 - wet);
                old.set(effect + "dry_wet", wet * wet / power);
                old.change(volume -> volume * Math.sqrt(Math.sqrt(power)), "volume");
            }
        }
    }

    /** The filter's type became a style, and its saturation an effect. */
    private static void filter(OldSettings old) {
        int type = (int) Bounds.clamp(old.get("filter_type"), 0, FILTER_OFF);
        boolean on = type < FILTER_OFF;
        old.set("filter_on", on ? 1 : 0);
        if (on) {
            old.set("filter_style", FILTERS[type][0]);
            old.set(FILTERS[type][0] == 0 ? "filter_blend" : "filter_shelf", FILTERS[type][1]);
            old.set("filter_drive", -12);
        }
        old.set("distortion_on", 1);
        old.set("distortion_type", 0);
        old.set("distortion_mix", 1);
        old.set("distortion_drive", old.get("filter_saturation") + (on ? 12 : 0));
        old.redirect("filter_saturation", "distortion_drive");
        old.remove("filter_type", "filter_saturation");
    }
}
