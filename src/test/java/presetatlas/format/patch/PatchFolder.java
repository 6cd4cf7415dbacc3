package presetatlas.format.patch;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import presetatlas.blend.Pad;
import presetatlas.blend.Tuning;
import presetatlas.format.LibraryLoader;
import presetatlas.format.LibraryWriter;
import presetatlas.format.json.Json;
import presetatlas.preset.Library;
import presetatlas.preset.Preset;
import presetatlas.progress.Progress;
import presetatlas.space.Point;

/** A scratch folder with made-up Helm and Vital patches. */
record PatchFolder(Path path) {
    /** Long enough to stay in the original file. */
    static String wave(String seed) {
        return IntStream.range(0, 6000).mapToObj(i -> seed + i).collect(Collectors.joining());
    }

    /** @param settings fields, and {@code routings} items, with single quotes for double ones */
    static String vital(String version, String settings, String routings) {
        return ("{'author':'','preset_name':'','settings':{" + settings + ",'modulations':[" + routings
                        + "],'wavetables':[{'name':'One','groups':[1]},{'name':'Two','groups':[2]}]},'synth_version':'"
                        + version + "'}")
                .replace('\'', '"');
    }

    static String helm(String version, String settings, String routings) {
        return ("{\n  'synth_version': '" + version + "',\n  'patch_name': 'x',\n  'settings': {\n    " + settings
                        + ",\n    'amp_sustain': 0.10000000149011611938,\n    'resonance': 0.5,\n    'modulations': ["
                        + routings + "]\n  }\n}")
                .replace('\'', '"');
    }

    static String route(String source, String destination) {
        return "{'source':'" + source + "','destination':'" + destination + "'}";
    }

    static String route(String source, String destination, String more) {
        return route(source, destination).replace("}", "," + more + "}");
    }

    static Library load(Path place) throws IOException {
        LibraryLoader.Loaded loaded =
                LibraryLoader.of(List.of(place.toString())).load(Progress.NONE);
        assertThat(loaded.warnings()).isEmpty();
        return loaded.library();
    }

    /** The blend with these weights, of which the third is the rest. */
    static Preset blend(List<Preset> corners, double a, double b, Tuning tuning) {
        double c = 1 - a - b;
        Point cursor = new Point((c - b) * Pad.C.x(), a * Pad.A.y() + (b + c) * Pad.C.y());
        return Pad.of(corners.get(0), corners.get(1), corners.get(2))
                .at(cursor, tuning)
                .preset();
    }

    Path file(String name, String text) throws IOException {
        Files.createDirectories(path.resolve(name).getParent());
        return Files.writeString(path.resolve(name), text);
    }

    Preset read(String name, String text) throws IOException {
        return load(file(name, text)).get(0);
    }

    Path write(String name, Preset preset) throws IOException {
        LibraryWriter.write(Library.of(preset.schema(), List.of(preset)), path.resolve(name));
        return path.resolve(name);
    }

    /** The settings of the patch that is written for {@code preset}. */
    JsonNode settings(Preset preset) throws IOException {
        return Json.read(write("written." + preset.schema().id(), preset)).path("settings");
    }

    /** The amount of each routing in a patch's settings, by "source>destination". */
    static Map<String, Double> amounts(JsonNode settings) {
        Map<String, Double> amounts = new LinkedHashMap<>();
        for (int i = 0; i < settings.path("modulations").size(); i++) {
            JsonNode item = settings.path("modulations").path(i);
            if (!item.path("source").asText().isEmpty()) {
                JsonNode amount =
                        item.has("amount") ? item.get("amount") : settings.path("modulation_" + (i + 1) + "_amount");
                amounts.merge(
                        item.path("source").asText() + ">"
                                + item.path("destination").asText(),
                        Math.round(amount.asDouble() * 1e9) / 1e9,
                        Double::sum);
            }
        }
        return amounts;
    }
}
