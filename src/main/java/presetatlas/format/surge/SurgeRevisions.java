package presetatlas.format.surge;

import static presetatlas.format.surge.SurgeSettings.DEACTIVATED;
import static presetatlas.format.surge.SurgeSettings.DEFORM;
import static presetatlas.format.surge.SurgeSettings.EXTENDED;
import static presetatlas.math.Bounds.clamp;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What each revision of the format changed, as edits that make a patch of the revision before it mean the same under
 * it. Types have the numbers that Surge stores.
 */
final class SurgeRevisions extends SurgeUpgrade {
    /** That of Surge XT 1.3.4. */
    static final int RELEASED = 24;

    /** That of the nightly builds of 1.4. */
    static final int LATEST = 29;

    static final int WAVETABLE = 2;
    static final int WINDOW = 7;
    private static final int SINE = 1;
    private static final int NOISE = 3;
    private static final int AUDIO_IN = 4;
    private static final int FM3 = 5;
    private static final int FM2 = 6;
    private static final int STRING = 9;
    private static final int TWIST = 10;

    private static final int DELAY = 1;
    private static final int REVERB = 2;
    private static final int PHASER = 3;
    private static final int ROTARY = 4;
    private static final int DISTORTION = 5;
    private static final int EQ = 6;
    private static final int CONDITIONER = 8;
    private static final int CHORUS = 9;
    private static final int VOCODER = 10;
    private static final int RING = 13;
    private static final int ENSEMBLE = 20;
    private static final int COMBULATOR = 21;
    private static final int WAVESHAPER = 25;

    private static final int LP12 = 1;
    private static final int LP24 = 2;
    private static final int LADDER = 3;
    private static final int HP12 = 4;
    private static final int HP24 = 5;
    private static final int BP12 = 6;
    private static final int NOTCH = 7;
    private static final int COMB = 8;
    private static final int OLD_NEGATIVE_COMB = 9;
    private static final int OBXD12 = 11;
    private static final int OBXD24 = 12;

    private static final int STEREO = 5;
    private static final int FIRST_LEGACY_WAVE = 28;
    private static final int RING_INPUT = 32;
    private static final List<Integer> WAVES_OF_12 =
            List.of(0, 8, 9, 10, 1, 11, 4, 12, 13, 2, 3, 5, 6, 7, 14, 15, 16, 17, 18, 19);

    /** In semitones: revision 28 corrected Twist's tuning, and retunes older patches to sound as they did. */
    private static final double TWIST_ERROR = 0.0461048;

    private static final List<String> RINGS =
            List.of("a_level_ring12", "a_level_ring23", "b_level_ring12", "b_level_ring23");

    /** The revision that the patch came with. */
    private final int first;

    private SurgeRevisions(SurgeSettings settings) {
        super(settings);
        first = settings.revision();
    }

    /** A copy of a patch that means the same, and is of {@code revision} or later. */
    static SurgeSettings upgraded(SurgeXml patch, int revision) {
        SurgeSettings copy = new SurgeSettings(patch.copy());
        SurgeRevisions steps = new SurgeRevisions(copy);
        for (int next = clamp(copy.revision(), 0, revision) + 1; next <= revision; next++) {
            steps.enter(next);
            copy.patch().set("revision", next);
        }
        return copy;
    }

    private void enter(int revision) {
        switch (revision) {
            case 1 -> ENVELOPES.forEach(env -> put(env + "attack_shape", Math.min(2, get(env + "attack_shape") + 1)));
            case 2 -> LFOS.forEach(lfo -> settings.setReal(lfo + "sustain", settings.real(lfo + "decay") == 5 ? 1 : 0));
            case 3 -> {
                filters(filter -> put(filter + "subtype", 3), LADDER);
                filters(filter -> put(filter + "subtype", 1), COMB, OLD_NEGATIVE_COMB);
            }
            case 4 -> filters(filter -> retype(filter, COMB, get(filter + "subtype") + 2), OLD_NEGATIVE_COMB);
            case 5 -> stereoScenes().forEach(scene -> pan(scene, -1, 1));
            case 6 -> widenResonance();
            case 8 -> addSubtypesAndWidth();
            case 9 -> makeRoomForMacro8();
            case 10 -> {
                put("character", 0);
                oscillators(osc -> put(osc + 0, 0), SINE);
            }
            case 11 -> enter11();
            case 12 -> effects(fx -> put(fx, 0, "11", "0" + EXTENDED, "6" + EXTENDED), DISTORTION);
            case 13 -> enter13();
            case 14 -> enter14();
            case 15 -> enter15();
            case 16 -> enter16();
            case 17 -> enter17();
            default -> enterXt(revision);
        }
    }

    private void enterXt(int revision) {
        switch (revision) {
            case 18 -> {
                effects(fx -> put(fx + 2 + DEFORM, 1), DELAY);
                effects(fx -> activate(fx, 5), COMBULATOR);
                effects(fx -> off(fx + 11, 0), PHASER);
            }
            case 19 -> {
                effects(fx -> put(fx + 2 + EXTENDED, 0), DELAY);
                oscillators(osc -> put(osc, 0, "2" + EXTENDED, "3" + EXTENDED), STRING);
                // No oversampling with sinc interpolation, and a static filter.
                oscillators(osc -> put(osc + 1 + DEFORM, 34), STRING);
                oscillators(osc -> put(osc + 6 + DEFORM, 64), STRING);
            }
            case 20 ->
                inner("nonparamconfig")
                        .filter(mode -> mode.name().matches("(monoVoiceEnvelope|polyVoiceRepeatedKeyMode)_."))
                        .forEach(mode -> mode.set("v", 0));
            case 21 -> {
                settings.element("volume").ifPresent(volume -> volume.children().forEach(volume::remove));
                effects(fx -> put(fx, 0, "2" + EXTENDED, "3" + EXTENDED), COMBULATOR);
            }
            case 22 -> {
                RINGS.forEach(ring -> put(ring + DEFORM, 0));
                SCENES.forEach(scene -> put(scene + "volume" + DEACTIVATED, 0));
                oscillators(osc -> put(osc + 6 + DEFORM, 0), FM2, FM3);
                oscillators(osc -> put(osc + 5 + EXTENDED, 0), FM3);
                effects(fx -> put(fx, 0, "3" + EXTENDED, "7" + EXTENDED), DELAY);
            }
            case 23 -> {
                ENVELOPES.forEach(env -> put(env + "release" + DEFORM, 0));
                effects(fx -> off(fx + 11, 45.2326448), ENSEMBLE);
                // From here on Surge counts on finding it.
                settings.patch().childOrNew("tempoOnSave").set("v", 120);
            }
            case 24 -> {
                RINGS.stream()
                        .filter(ring -> get(ring + DEFORM) > 4)
                        .forEach(ring -> put(ring + DEFORM, get(ring + DEFORM) + 2));
                oscillators(osc -> put(osc + 4 + EXTENDED, 0), FM2);
            }
            case 26 -> {
                LFOS.stream()
                        .filter(lfo -> settings.isSet(lfo + "magnitude" + EXTENDED))
                        .forEach(lfo -> change(lfo + "magnitude", stored -> 2 * stored - 1));
                oscillators(osc -> put(osc + 0 + DEFORM, 0), WAVETABLE);
            }
            case 27 -> {
                filters(filter -> replace(filter + "subtype", 3, 4), OBXD24);
                filters(filter -> replace(filter + "subtype", 2, 4), BP12);
                filters(filter -> replace(filter + "subtype", 1, 3), BP12);
                effects(fx -> put(fx, 0, "4" + EXTENDED, "7" + EXTENDED), WAVESHAPER);
            }
            case 28 -> {
                effects(fx -> replace(fx + 0, FIRST_LEGACY_WAVE, RING_INPUT), RING);
                effects(fx -> toLegacyWave(fx + 0), RING);
                oscillators(osc -> toLegacyWave(osc + 0), SINE);
                each(OSCILLATORS, "pitch", pitch -> retune(pitch, 1), TWIST);
            }
            default -> {
                // The others only added to the format.
            }
        }
    }

    private void widenResonance() {
        double share = 0.99 / 1.05;
        each(FILTERS, "resonance", id -> change(id, old -> old * share), LP24, HP24);
        each(
                FILTERS,
                "resonance",
                id -> change(id, old -> 1 - Math.sqrt(1 - share * old * (2 - old))),
                LP12,
                HP12,
                BP12);
    }

    /** Only the filters of revisions 6 and 7 were the driven ones. */
    private void addSubtypesAndWidth() {
        filters(filter -> put(filter + "subtype", first < 6 ? 0 : 1), LP12, LP24, HP12, HP24, BP12);
        filters(filter -> put(filter + "subtype", 1), NOTCH);
        stereoScenes().forEach(scene -> {
            double left = settings.has(scene + "pan") ? settings.real(scene + "pan") : 0;
            double right = settings.has(scene + "pan2") ? settings.real(scene + "pan2") : 1;
            pan(scene, (left + right) / 2, (right - left) / 2);
        });
    }

    private void makeRoomForMacro8() {
        int macro7 = 13;
        settings.elements().stream()
                .flatMap(parameter -> parameter.children().stream())
                .filter(routing -> routing.whole("source") > macro7)
                .forEach(routing -> routing.set("source", routing.whole("source") + 1));
    }

    private void enter11() {
        oscillators(osc -> settings.setReal(osc + 1, 0), SINE);
        oscillators(osc -> put(osc + 2, 0), SINE);
        effects(
                fx -> {
                    // Twenty bands from 180 to 7,500 Hz.
                    put(fx + 5, 20);
                    settings.setReal(fx + 6, -15.47408);
                    settings.setReal(fx + 7, 49.09578);
                    put(fx + 8, 0);
                    settings.setReal(fx + 9, 0);
                    settings.setReal(fx + 10, 0);
                    settings.setReal(fx + 11, 1);
                },
                VOCODER);
    }

    private void enter13() {
        oscillators(osc -> addCuts(osc, 2), NOISE);
        oscillators(osc -> addCuts(osc, 3), SINE, WINDOW);
        oscillators(osc -> addCuts(osc, 5), AUDIO_IN);
        oscillators(
                osc -> {
                    int wave = get(osc + 0);
                    put(osc + 0, wave < 0 || wave >= WAVES_OF_12.size() ? 0 : WAVES_OF_12.get(wave));
                },
                SINE);
        effects(fx -> settings.setReal(fx + 10, 1), EQ);
        effects(
                fx -> {
                    settings.setReal(fx + 3, 0.7);
                    off(fx + 4, 0);
                    put(fx + 5, 0);
                    settings.setReal(fx + 6, 1);
                    settings.setReal(fx + 7, 1);
                },
                ROTARY);
    }

    private void enter14() {
        oscillators(osc -> put(osc, 0, "1.absolute", "3.absolute"), FM3);
        effects(fx -> put(fx + 8, 4), PHASER);
        effects(fx -> settings.setReal(fx + 7, 0), PHASER);
        stateIfUnstated(settings.patch().childOrNew("compatability").childOrNew("correctlyTunedCombFilter"));
    }

    /** Subtypes that were filters of their own became types. */
    private void enter15() {
        SurgeXml modes = settings.patch().childOrNew("nonparamconfig");
        modes.childOrNew("monoVoicePrority_0").set("v", 0);
        modes.childOrNew("monoVoicePrority_1").set("v", 0);
        filters(filter -> split(filter, 3, 23), BP12);
        filters(filter -> split(filter, 2, 24), NOTCH);
        filters(filter -> split(filter, 2, 25), COMB);
        filters(
                filter -> {
                    int subtype = get(filter + "subtype");
                    retype(filter, List.of(OBXD12, 22, 20, 21).get(Math.floorMod(subtype, 4)), subtype < 4 ? 0 : 1);
                },
                OBXD12);
    }

    private void enter16() {
        replace("polylimit", 8, 16);
        stateIfUnstated(settings.patch().childOrNew("nonparamconfig").childOrNew("tuningApplicationMode"));
        SCENES.stream()
                .map(scene -> scene + "drift" + EXTENDED)
                .forEach(flag -> settings.setWhole(flag, settings.whole(flag)));
        inner("msegs").filter(mseg -> mseg.whole("editMode") == 1).forEach(mseg -> mseg.set("endpointMode", 1));
        each(OSCILLATORS, "retrigger", id -> put(id, 1), SINE, FM2, FM3);
        each(
                OSCILLATORS,
                "",
                osc -> put(osc + "retrigger", get(osc + "param6") == 1 ? 1 : get(osc + "retrigger")),
                WINDOW);
        effects(fx -> put(fx + 10, 1), PHASER);
        effects(fx -> activate(fx, 3), PHASER);
        effects(fx -> activate(fx, 1, 4, 5), DELAY);
        effects(fx -> activate(fx, 5, 8), REVERB);
        effects(fx -> activate(fx, 3, 9), DISTORTION);
        effects(fx -> activate(fx, 0, 3, 6), EQ);
        effects(fx -> activate(fx, 0, 1), CONDITIONER);
        effects(fx -> activate(fx, 4, 5), CHORUS);
        effects(fx -> activate(fx, 6, 7), RING);
    }

    private void enter17() {
        // Surge plays an older patch at whatever volume it is set to.
        settings.setReal("volume", 0);
        for (String fx : EFFECTS) {
            if (first == 16 && get(fx + "type") != 0) {
                activate(
                        fx + "p",
                        IntStream.range(0, 12)
                                .filter(i -> !settings.has(fx + "p" + i + DEACTIVATED))
                                .toArray());
            }
        }
        oscillators(osc -> put(osc + 0 + EXTENDED, 1), WAVETABLE);
        effects(fx -> off(fx + 8, -60), CONDITIONER);
    }

    /**
     * Restates a value that has just been written in today's terms in those of the patch's revision, where that has
     * other numbers for it. What cannot be restated does not read back, and so needs a later revision.
     */
    static void restate(SurgeSettings settings, String id) {
        SurgeRevisions steps = new SurgeRevisions(settings);
        int type = settings.whole(id.substring(0, id.lastIndexOf('_') + 1) + "type");
        int revision = settings.revision();
        if (revision < 26 && id.endsWith("_magnitude") && settings.isSet(id + EXTENDED)) {
            steps.change(id, value -> (value + 1) / 2);
        } else if (revision < 27 && id.endsWith("_subtype") && (type == BP12 || type == OBXD24)) {
            steps.replace(id, 3, type == BP12 ? 1 : 3);
            steps.replace(id, 4, type == BP12 ? 2 : 3);
        } else if (revision < 28
                && ((id.endsWith("_param0") && type == SINE) || (id.endsWith("_p0") && type == RING))) {
            IntStream.range(0, 4).forEach(i -> steps.replace(id, FIRST_LEGACY_WAVE + i, 2 * i + 1));
            steps.replace(id, RING_INPUT, FIRST_LEGACY_WAVE);
        } else if (revision < 28 && id.endsWith("_pitch") && type == TWIST) {
            steps.retune(id, -1);
        }
    }

    /** Whether a Surge of the patch's revision has all the types that it uses. One that lacks any may crash on it. */
    static boolean knowsTypes(SurgeSettings settings) {
        int revision = settings.revision();
        int oscillator = revision < 16 ? WINDOW : 11;
        int filter = revision < 15 ? 19 : revision < 17 ? 32 : revision < 27 ? 33 : 35;
        int effect = revision < 16 ? 14 : revision < 17 ? 24 : revision < 22 ? 27 : revision < 26 ? 29 : 31;
        return OSCILLATORS.stream().allMatch(id -> settings.whole(id + "type") <= oscillator)
                && FILTERS.stream().allMatch(id -> settings.whole(id + "type") <= filter)
                && EFFECTS.stream().allMatch(id -> settings.whole(id + "type") <= effect)
                && SCENES.stream().allMatch(id -> revision >= 17 || settings.whole(id + "ws_type") <= 5);
    }

    private void retune(String pitch, int direction) {
        double error = TWIST_ERROR / (settings.isSet(pitch + EXTENDED) ? 12 : 1);
        double stretch = 1 + (settings.isSet(pitch + EXTENDED) ? 1 : 12) / 4500.0;
        change(
                pitch,
                old -> settings.isSet(pitch + ".absolute")
                        ? old * Math.pow(stretch, direction)
                        : old + direction * error);
    }

    private void toLegacyWave(String id) {
        IntStream.range(0, 4).forEach(i -> replace(id, 2 * i + 1, FIRST_LEGACY_WAVE + i));
    }

    /** The second {@code count} subtypes become those of another type. */
    private void split(String filter, int count, int type) {
        int subtype = get(filter + "subtype");
        if (subtype >= count && subtype < 2 * count) {
            retype(filter, type, subtype - count);
        }
    }

    private Stream<String> stereoScenes() {
        return SCENES.stream().filter(scene -> get(scene + "fb_config") == STEREO);
    }

    private void pan(String scene, double pan, double width) {
        settings.setReal(scene + "pan", pan);
        settings.setReal(scene + "pan2", width);
    }

    private void addCuts(String oscillator, int lowCut) {
        off(oscillator + lowCut, -60);
        off(oscillator + (lowCut + 1), 70);
    }
}
