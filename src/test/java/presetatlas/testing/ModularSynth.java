package presetatlas.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import presetatlas.preset.Library;
import presetatlas.preset.Parameter;
import presetatlas.preset.Preset;
import presetatlas.preset.Routings;
import presetatlas.preset.Schema;
import presetatlas.preset.TypedModules;

/** A made-up synth with two effect slots, whose parameters depend on their types, and four modulation slots. */
public final class ModularSynth {
    public static final int SLOTS = 4;
    public static final List<String> SOURCES = List.of("none", "lfo", "envelope", "wheel");
    public static final List<String> DESTINATIONS =
            List.of("none", "cutoff", "level", "pitch", "pan", "width", "fx1.a", "mod1.amount");
    public static final Schema SCHEMA = schema();

    private ModularSynth() {}

    private static Schema schema() {
        List<Parameter> all = new ArrayList<>(List.of(
                Parameter.continuous("cutoff", 0, 100).build(),
                Parameter.continuous("level", 0, 1).build()));
        for (String fx : List.of("fx1", "fx2")) {
            all.add(Parameter.categorical(fx + ".type", List.of("Off", "Delay", "Crusher"))
                    .group(fx)
                    .build());
            all.add(Parameter.continuous(fx + ".a", 0, 2000).group(fx).build());
            all.add(Parameter.continuous(fx + ".b", -1, 2).group(fx).build());
        }
        for (int slot = 1; slot <= SLOTS; slot++) {
            all.add(Parameter.categorical("mod" + slot + ".source", SOURCES)
                    .group("mod")
                    .build());
            all.add(Parameter.categorical("mod" + slot + ".destination", DESTINATIONS)
                    .group("mod")
                    .build());
            all.add(Parameter.continuous("mod" + slot + ".amount", -1, 1)
                    .defaultValue(0)
                    .group("mod")
                    .build());
            all.add(Parameter.continuous("mod" + slot + ".curve", 0, 8)
                    .group("mod")
                    .build());
        }
        List<Parameter> delay = List.of(
                Parameter.continuous("a", 1, 2000)
                        .label("Time")
                        .unit("ms")
                        .defaultValue(250)
                        .build(),
                Parameter.continuous("b", -1, 1)
                        .label("Feedback")
                        .defaultValue(0.5)
                        .build());
        List<Parameter> crusher = List.of(
                Parameter.stepped("a", 1, 16).label("Bits").defaultValue(8).build(),
                Parameter.categorical("b", List.of("Round", "Floor", "Dither"))
                        .label("Mode")
                        .build());
        return Schema.of("modular", "Modular", all)
                .withModules(List.of(
                        new TypedModules(List.of("fx1.", "fx2."), "type", Map.of("Delay", delay, "Crusher", crusher))))
                .withRoutings(new Routings(
                        SLOTS, "mod{i}.source", "mod{i}.destination", "mod{i}.amount", List.of("mod{i}.curve")));
    }

    public static Preset routed(Preset preset, int slot, String source, String destination, double amount) {
        return preset.with("mod" + slot + ".source", SOURCES.indexOf(source))
                .with("mod" + slot + ".destination", DESTINATIONS.indexOf(destination))
                .with("mod" + slot + ".amount", amount);
    }

    /** Each slot that is in use, as in "lfo>cutoff 0.5". */
    public static List<String> routings(Preset preset) {
        return IntStream.rangeClosed(1, SLOTS)
                .mapToObj(slot -> SOURCES.get((int) preset.value("mod" + slot + ".source")) + ">"
                        + DESTINATIONS.get((int) preset.value("mod" + slot + ".destination")) + " "
                        + (float) preset.value("mod" + slot + ".amount"))
                .filter(routing -> !routing.contains("none"))
                .toList();
    }

    /** Presets with every parameter anywhere in its travel. */
    public static Library random(int count, long seed) {
        Random random = new Random(seed);
        List<Preset> presets = new ArrayList<>();
        while (presets.size() < count) {
            Preset preset = SCHEMA.defaults().named("Random " + (presets.size() + 1));
            for (int i = 0; i < SCHEMA.size(); i++) {
                preset = preset.with(i, preset.parameter(i).atTravel(random.nextDouble()));
            }
            presets.add(preset);
        }
        return Library.of(SCHEMA, presets);
    }
}
