package presetatlas.workbench.trials;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import presetatlas.blend.Pad;
import presetatlas.format.Failures;
import presetatlas.format.FormatException;
import presetatlas.format.SchemaUpgrades;
import presetatlas.format.json.Json;
import presetatlas.preset.Library;
import presetatlas.preset.Parameter;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;
import presetatlas.space.Point;
import presetatlas.study.Provenance;
import presetatlas.workbench.RunStep;

/**
 * A finished trial, and its file. Each has a file of its own, so that two windows never write the same one and a
 * damaged one costs no other.
 *
 * @param library the hash of the library
 * @param goal the goal's place in the library, counted from 1
 * @param steps the start, and then a step for each move
 */
record TrialRecord(
        String participant,
        String interfaceId,
        String library,
        String metric,
        long seed,
        int goal,
        String goalName,
        Instant finished,
        List<RunStep> steps) {
    static final String EXTENSION = ".trial.json";

    private static final String FORMAT = "preset-atlas-trial";
    private static final int VERSION = 1;

    /** Writes a new file in {@code folder}, atomically. */
    Path writeIn(Path folder) throws IOException {
        String stem = finished.toString().replaceAll("[:.]", "-") + "-"
                + UUID.randomUUID().toString().substring(0, 8);
        Path file = Files.createDirectories(folder).resolve(stem + EXTENSION);
        writeTo(file);
        return file;
    }

    void writeTo(Path file) throws IOException {
        ObjectNode tree = Json.object()
                .put("format", FORMAT)
                .put("version", VERSION)
                .put("participant", participant)
                .put("interface", interfaceId)
                .put("library", library)
                .put("schema", steps.get(0).preset().schema().id())
                .put("metric", metric)
                .put("seed", seed)
                .put("goal", goal)
                .put("goalName", goalName)
                .put("finished", finished.toString());
        ArrayNode ids = tree.putArray("parameters");
        steps.get(0).preset().schema().parameters().forEach(parameter -> ids.add(parameter.id()));
        ArrayNode list = tree.putArray("steps");
        for (RunStep step : steps) {
            ObjectNode node = list.addObject().put("control", step.control()).put("error", step.error());
            put(node, "values", step.preset().toArray());
            Pad pad = step.pad();
            Point cursor = step.cursor();
            if (pad != null && cursor != null) {
                put(node, "cursor", cursor.x(), cursor.y());
                put(node, "a", pad.a().toArray());
                put(node, "b", pad.b().toArray());
                put(node, "c", pad.c().toArray());
            }
        }
        Json.write(file, tree);
    }

    private static void put(ObjectNode node, String key, double... numbers) {
        Arrays.stream(numbers).forEach(node.putArray(key)::add);
    }

    /** The library's hash and then, if its schema has tunings, the one that it had before those were declared. */
    static List<String> hashes(Library library) {
        if (library.schema().tunings().isEmpty()) {
            return List.of(Provenance.hash(library));
        }
        Schema untuned = library.schema().withTunings(List.of());
        List<Preset> presets =
                library.presets().stream().map(p -> p.in(untuned)).toList();
        return List.of(Provenance.hash(library), Provenance.hash(Library.of(untuned, presets)));
    }

    /** The trial in {@code file}, unless it was made on another library than the one with these {@link #hashes}. */
    static Optional<TrialRecord> read(Path file, List<String> hashes, Library library) throws IOException {
        JsonNode tree = Json.read(file);
        if (!tree.path("format").asText().equals(FORMAT)) {
            throw new FormatException(file.toString(), "this is not a trial");
        }
        if (tree.path("version").asInt() != VERSION) {
            throw new FormatException(
                    file.toString(),
                    "version",
                    "this release reads version " + VERSION + ", not " + tree.path("version"));
        }
        try {
            Schema today = library.schema();
            Schema stored = hashes.contains(text(tree, "library")) ? today : formerSchema(tree, library);
            if (stored == null) {
                return Optional.empty();
            }
            List<RunStep> steps = tree.path("steps")
                    .valueStream()
                    .map(node -> step(node, stored, today))
                    .toList();
            require(steps.size() > 1, "steps", "the start and at least one move");
            int goal = tree.path("goal").asInt();
            require(goal >= 1 && goal <= library.size(), "goal", "from 1 to " + library.size());
            return Optional.of(new TrialRecord(
                    text(tree, "participant"),
                    text(tree, "interface"),
                    hashes.get(0),
                    text(tree, "metric"),
                    tree.path("seed").asLong(),
                    goal,
                    tree.path("goalName").asText(),
                    Instant.parse(text(tree, "finished")),
                    steps));
        } catch (IllegalArgumentException | DateTimeException e) {
            throw new FormatException(file.toString(), Failures.describe(e));
        }
    }

    /**
     * What the values of a trial of 0.2.0 meant, if it was made on these files before their reading was revised. Its
     * hash cannot be made again, so it is known by its goal's place and name, and by its parameters.
     */
    private static @Nullable Schema formerSchema(JsonNode tree, Library library) {
        Schema today = library.schema();
        int goal = tree.path("goal").asInt() - 1;
        List<String> ids =
                tree.path("parameters").valueStream().map(JsonNode::asText).toList();
        boolean fits = !tree.has("schema")
                && goal >= 0
                && goal < library.size()
                && library.get(goal).name().equals(tree.path("goalName").asText())
                && 2 * ids.stream().filter(today::has).count() > ids.size()
                && SchemaUpgrades.isRevised(today);
        return fits
                ? Schema.of(
                        today.id(),
                        today.name(),
                        ids.stream()
                                .map(id -> Parameter.continuous(id, -Float.MAX_VALUE, Float.MAX_VALUE)
                                        .build())
                                .toList())
                : null;
    }

    private static RunStep step(JsonNode node, Schema stored, Schema today) {
        Function<String, Preset> preset =
                key -> SchemaUpgrades.carry(Preset.of(stored, "Trial", numbers(node, key, stored.size())), today);
        double error = node.path("error").asDouble(Double.NaN);
        require(error >= 0 && Double.isFinite(error), "error", "a number from 0");
        Preset sound = preset.apply("values");
        String control = node.path("control").asText();
        if (!node.has("cursor")) {
            return new RunStep(sound, control, error, null, null);
        }
        double[] cursor = numbers(node, "cursor", 2);
        Pad pad = Pad.of(preset.apply("a"), preset.apply("b"), preset.apply("c"));
        return new RunStep(sound, control, error, pad, new Point(cursor[0], cursor[1]));
    }

    private static double[] numbers(JsonNode node, String key, int count) {
        JsonNode list = node.path(key);
        require(list.size() == count && list.valueStream().allMatch(JsonNode::isNumber), key, count + " numbers");
        return list.valueStream().mapToDouble(JsonNode::asDouble).toArray();
    }

    private static String text(JsonNode node, String key) {
        require(node.path(key).isTextual() && !node.path(key).asText().isBlank(), key, "some text");
        return node.path(key).asText();
    }

    private static void require(boolean holds, String key, String wanted) {
        if (!holds) {
            throw new IllegalArgumentException("'" + key + "' must be " + wanted);
        }
    }
}
