package presetatlas.format.patch;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import presetatlas.format.json.Json;
import presetatlas.math.Bounds;

/** Lines, waves and samples in the forms that Vital saves, for the upgrades that have to make them. */
final class VitalShapes {
    static final int FRAMES = 257;
    static final int SUB_SHAPES = 6;

    private static final int WAVE_LENGTH = 2048;

    private VitalShapes() {}

    /** Straight segments through points given as x, y, x, y. The top is y = 0. */
    static ObjectNode line(String name, double... points) {
        ObjectNode line = Json.object().put("name", name).put("num_points", points.length / 2);
        Arrays.stream(points).forEach(line.putArray("points")::add);
        Arrays.stream(new double[points.length / 2]).forEach(line.putArray("powers")::add);
        return line.put("smooth", false);
    }

    /** The table that stands in for the old sub oscillator: its six shapes, with no fading between them. */
    static ObjectNode subWavetable() {
        List<DoubleUnaryOperator> shapes = List.of(
                phase -> StrictMath.cos(2 * Math.PI * phase),
                phase -> StrictMath.tanh(2 * StrictMath.cos(2 * Math.PI * phase)),
                phase -> 4 * Math.abs(phase - 0.5) - 1,
                phase -> phase < 0.25 || phase >= 0.75 ? 1 : -1,
                phase -> phase >= 0.75 ? 1 : -1,
                phase -> 2 * ((phase + 0.75) % 1) - 1);
        ObjectNode table = Json.object()
                .put("name", "Sub")
                .put("author", "")
                .put("version", VitalUpgrades.FIRST_UNCHANGED)
                .put("remove_all_dc", false)
                .put("full_normalize", false);
        ArrayNode keyframes = table.putArray("groups")
                .addObject()
                .putArray("components")
                .addObject()
                .put("type", "Wave Source")
                .put("interpolation", 1)
                .put("interpolation_style", 0)
                .putArray("keyframes");
        for (int shape = 0; shape < SUB_SHAPES; shape++) {
            ByteBuffer wave = ByteBuffer.allocate(WAVE_LENGTH * Float.BYTES).order(ByteOrder.LITTLE_ENDIAN);
            for (int i = 0; i < WAVE_LENGTH; i++) {
                wave.putFloat((float) shapes.get(shape).applyAsDouble(i / (double) WAVE_LENGTH));
            }
            keyframes
                    .addObject()
                    .put("position", FRAMES * shape / SUB_SHAPES)
                    .put("wave_data", Base64.getEncoder().encodeToString(wave.array()));
        }
        return table;
    }

    /** Base64 of floats as Base64 of 16-bit samples. Empty if the text is something else. */
    static Optional<String> asPcm(String floats) {
        try {
            ByteBuffer in = ByteBuffer.wrap(Base64.getDecoder().decode(floats)).order(ByteOrder.LITTLE_ENDIAN);
            ByteBuffer out = ByteBuffer.allocate(in.remaining() / Float.BYTES * Short.BYTES)
                    .order(ByteOrder.LITTLE_ENDIAN);
            while (out.hasRemaining()) {
                out.putShort((short) (Bounds.clamp(in.getFloat(), -1.0, 1.0) * Short.MAX_VALUE));
            }
            return Optional.of(Base64.getEncoder().encodeToString(out.array()));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }
}
