package presetatlas.format.dx7;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import presetatlas.format.Builtins;
import presetatlas.preset.Parameter;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;

/**
 * The two layouts of a voice. Unpacked, each parameter has a byte, whose place is its parameter number. Packed, small
 * ones share bytes. Both begin with operator 6, count every value from 0, and end with the name.
 */
final class VoiceBytes {
    static final Schema SCHEMA = Builtins.schema("dx7");
    static final int PACKED = 128;
    static final int UNPACKED = 155;
    static final int IN_BANK = 32;
    static final int BANK = IN_BANK * PACKED;
    static final int OPERATORS = 6;

    private static final int PER_OPERATOR = 21;
    private static final int STAGES = 4;
    private static final int OUTPUT_AT = 16;

    /** For each packed byte, the widths in bits of the parameters in it, lowest first. */
    private static final int[][] OPERATOR_BYTES = {
        {8}, {8}, {8}, {8}, {8}, {8}, {8}, {8}, {8}, {8}, {8}, {2, 2}, {3, 4}, {2, 3}, {8}, {1, 5}, {8}
    };

    private static final int[][] VOICE_BYTES = {
        {8}, {8}, {8}, {8}, {8}, {8}, {8}, {8}, {5}, {3, 1}, {8}, {8}, {8}, {8}, {1, 3, 3}, {8}
    };

    /** Detune shares a byte with rate scaling, though unpacked it is an operator's last parameter. */
    private static final int DETUNE_PACKED_AT = 14;

    private static final Field[] FIELDS = fields().toArray(Field[]::new);

    // In schema order. A large file asks for these millions of times before the code is compiled.
    private static final int[] NUMBERS =
            IntStream.range(0, SCHEMA.size()).map(VoiceBytes::number).toArray();
    private static final double[] MIN_VALUES =
            SCHEMA.parameters().stream().mapToDouble(Parameter::min).toArray();
    private static final int[] MAX_BYTE = SCHEMA.parameters().stream()
            .mapToInt(p -> (int) (p.max() - p.min()))
            .toArray();

    private VoiceBytes() {}

    /** By parameter number. */
    private static List<Field> fields() {
        List<Field> all = new ArrayList<>();
        for (int operator = 0; operator < OPERATORS; operator++) {
            List<Field> own = fields(OPERATOR_BYTES, operator * OPERATOR_BYTES.length);
            own.add(own.remove(DETUNE_PACKED_AT));
            all.addAll(own);
        }
        all.addAll(fields(VOICE_BYTES, OPERATORS * OPERATOR_BYTES.length));
        return List.copyOf(all);
    }

    private static List<Field> fields(int[][] bytes, int start) {
        List<Field> fields = new ArrayList<>();
        for (int i = 0; i < bytes.length; i++) {
            int shift = 0;
            for (int width : bytes[i]) {
                fields.add(new Field(start + i, shift, (1 << width) - 1));
                shift += width;
            }
        }
        return fields;
    }

    /** Whether presets of {@code schema} hold every parameter of a voice. */
    static boolean fit(Schema schema) {
        return SCHEMA.parameters().stream().allMatch(parameter -> schema.has(parameter.id()));
    }

    /** The DX7's number for the parameter at {@code index} in the schema, and also the other way round. */
    static int number(int index) {
        return index < OPERATORS * PER_OPERATOR
                ? (OPERATORS - 1 - index / PER_OPERATOR) * PER_OPERATOR + index % PER_OPERATOR
                : index;
    }

    static byte stored(Parameter parameter, double value) {
        return (byte) (parameter.constrain(value) - parameter.min());
    }

    static byte[] unpacked(Preset preset) {
        Preset voice = preset.in(SCHEMA);
        byte[] bytes = new byte[UNPACKED];
        for (int i = 0; i < SCHEMA.size(); i++) {
            bytes[number(i)] = stored(SCHEMA.parameter(i), voice.value(i));
        }
        System.arraycopy(VoiceNames.encode(voice.name()), 0, bytes, SCHEMA.size(), VoiceNames.LENGTH);
        return bytes;
    }

    static Preset preset(byte[] unpacked) {
        double[] values = new double[SCHEMA.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = MIN_VALUES[i] + Byte.toUnsignedInt(unpacked[NUMBERS[i]]);
        }
        return Preset.of(SCHEMA, VoiceNames.decode(unpacked, SCHEMA.size()), values);
    }

    /** How many values lie past their maximum. */
    static int excesses(byte[] unpacked) {
        int count = 0;
        for (int i = 0; i < NUMBERS.length; i++) {
            count += Byte.toUnsignedInt(unpacked[NUMBERS[i]]) > MAX_BYTE[i] ? 1 : 0;
        }
        return count;
    }

    static boolean isExcessive(byte[] unpacked, int number) {
        return Byte.toUnsignedInt(unpacked[number]) > MAX_BYTE[number(number)];
    }

    /** The values as they are loaded, by parameter number and without the name. */
    static byte[] clamped(byte[] unpacked) {
        byte[] values = new byte[NUMBERS.length];
        for (int i = 0; i < values.length; i++) {
            values[NUMBERS[i]] = (byte) Math.min(MAX_BYTE[i], Byte.toUnsignedInt(unpacked[NUMBERS[i]]));
        }
        return values;
    }

    /** Whether some operator has an output level, and an envelope that rises above nothing. */
    static boolean sounds(byte[] unpacked) {
        return IntStream.range(0, OPERATORS)
                .map(operator -> operator * PER_OPERATOR)
                .anyMatch(at -> unpacked[at + OUTPUT_AT] != 0
                        && IntStream.range(0, STAGES).anyMatch(stage -> unpacked[at + STAGES + stage] != 0));
    }

    /** @param operator from 0, in the order in which they are stored */
    static void mute(byte[] unpacked, int operator) {
        unpacked[operator * PER_OPERATOR + OUTPUT_AT] = 0;
    }

    static byte[] pack(byte[] unpacked) {
        byte[] packed = new byte[PACKED];
        for (int i = 0; i < FIELDS.length; i++) {
            Field field = FIELDS[i];
            packed[field.at] |= (byte) ((unpacked[i] & field.mask) << field.shift);
        }
        System.arraycopy(unpacked, FIELDS.length, packed, PACKED - VoiceNames.LENGTH, VoiceNames.LENGTH);
        return packed;
    }

    /** Bits that belong to no parameter are dropped. */
    static byte[] unpack(byte[] bytes, int start) {
        byte[] unpacked = new byte[UNPACKED];
        for (int i = 0; i < FIELDS.length; i++) {
            Field field = FIELDS[i];
            unpacked[i] = (byte) ((bytes[start + field.at] >> field.shift) & field.mask);
        }
        System.arraycopy(bytes, start + PACKED - VoiceNames.LENGTH, unpacked, FIELDS.length, VoiceNames.LENGTH);
        return unpacked;
    }

    /** What fills the spare places of a bank: a silent voice, packed, which no designer's voice will equal. */
    static byte[] padding() {
        return pack(unpacked(SCHEMA.defaults().with("op1.output", 0).named(VoiceNames.PADDING)));
    }

    private record Field(int at, int shift, int mask) {}
}
