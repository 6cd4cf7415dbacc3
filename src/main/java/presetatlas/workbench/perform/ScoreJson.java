package presetatlas.workbench.perform;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import presetatlas.format.Builtins;
import presetatlas.format.FormatException;
import presetatlas.perform.canvas.Meter;
import presetatlas.perform.canvas.Oscillator;
import presetatlas.perform.canvas.Scale;
import presetatlas.perform.canvas.Score;
import presetatlas.perform.canvas.Trait;
import presetatlas.preset.Parameter;
import presetatlas.preset.Preset;
import presetatlas.workbench.StoredPart;
import presetatlas.workbench.WorkspaceFields;

/** The polygon canvas in a workspace file. Its sounds are written in place, since the library may be another synth's. */
final class ScoreJson {
    static final String ENGINE = "polygon";
    static final StoredPart<Score> PART =
            StoredPart.of("polygons", Score.EMPTY, (score, pool) -> write(score), ScoreJson::read);

    private static final List<Trait> NOTE = List.of(Trait.TIME, Trait.PITCH, Trait.LENGTH, Trait.LEVEL);

    private ScoreJson() {}

    private static JsonNode write(Score score) {
        ObjectNode tree = JsonNodeFactory.instance
                .objectNode()
                .put("tempo", score.meter().tempo())
                .put("beats", score.meter().beats())
                .put("steps", score.meter().steps())
                .put("scale", score.scale().name().toLowerCase(Locale.ROOT))
                .put("root", score.root());
        ArrayNode list = tree.putArray("oscillators");
        for (Oscillator each : score.oscillators()) {
            ObjectNode node = list.addObject()
                    .put("id", each.id())
                    .put("name", each.sound().name());
            NOTE.forEach(trait -> node.put(trait.id(), each.get(trait)));
            ObjectNode values = node.putObject("values");
            for (Parameter parameter : each.sound().schema().parameters()) {
                values.put(parameter.id(), each.sound().value(parameter.id()));
            }
        }
        return tree;
    }

    private static Score read(WorkspaceFields in, String at) throws FormatException {
        Meter meter = new Meter(
                in.number(at + "/tempo", Meter.SLOWEST, Meter.FASTEST),
                (int) in.number(at + "/beats", 1, Meter.MOST_BEATS),
                in.index(at + "/steps", Meter.MOST_STEPS + 1));
        Score score = Score.EMPTY
                .withMeter(meter)
                .withScale(in.option(at + "/scale", Scale.CHROMATIC), in.index(at + "/root", 12));
        for (String item : in.items(at + "/oscillators")) {
            int id = (int) in.number(item + "/id", 1, Score.CAPACITY);
            score = score.plus(id, sound(in, item));
            for (Trait trait : NOTE) {
                score = score.setting(id, trait, in.number(item + "/" + trait.id()));
            }
        }
        return score;
    }

    private static Preset sound(WorkspaceFields in, String at) throws FormatException {
        Preset sound = Builtins.schema(ENGINE).defaults().named(in.text(at + "/name"));
        for (Parameter parameter : sound.schema().parameters()) {
            String value = at + "/values/" + parameter.id();
            sound = in.has(value) ? sound.with(parameter.id(), in.number(value)) : sound;
        }
        return sound;
    }
}
