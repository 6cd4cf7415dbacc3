package presetatlas.host.lv2;

import static presetatlas.host.lv2.Lv2Names.ATOM;
import static presetatlas.host.lv2.Lv2Names.XSD;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;
import java.util.stream.Stream;

/** The kinds of atom that hold one number. */
enum AtomNumber {
    INT("Int", "int", Integer.BYTES),
    LONG("Long", "long", Long.BYTES),
    FLOAT("Float", "float", Float.BYTES),
    DOUBLE("Double", "double", Double.BYTES),
    BOOL("Bool", "boolean", Integer.BYTES);

    final String uri;
    final String datatype;
    final int bytes;

    AtomNumber(String atom, String datatype, int bytes) {
        this.uri = ATOM + atom;
        this.datatype = XSD + datatype;
        this.bytes = bytes;
    }

    static Optional<AtomNumber> named(String uri) {
        return Stream.of(values()).filter(type -> type.uri.equals(uri)).findFirst();
    }

    /** That which a Turtle literal becomes. */
    static Optional<AtomNumber> ofDatatype(String datatype) {
        return switch (datatype) {
            case XSD + "integer" -> Optional.of(INT);
            case XSD + "decimal" -> Optional.of(FLOAT);
            default ->
                Stream.of(values())
                        .filter(type -> type.datatype.equals(datatype))
                        .findFirst();
        };
    }

    double get(ByteBuffer from, int at) {
        return switch (this) {
            case INT, BOOL -> from.getInt(at);
            case LONG -> (double) from.getLong(at);
            case FLOAT -> from.getFloat(at);
            case DOUBLE -> from.getDouble(at);
        };
    }

    ByteBuffer put(ByteBuffer into, int at, double value) {
        return switch (this) {
            case INT, BOOL -> into.putInt(at, (int) Math.round(value));
            case LONG -> into.putLong(at, Math.round(value));
            case FLOAT -> into.putFloat(at, (float) value);
            case DOUBLE -> into.putDouble(at, value);
        };
    }

    /** The text of its literal, which loses nothing. */
    String format(ByteBuffer from, int at) {
        return switch (this) {
            case INT -> Integer.toString(from.getInt(at));
            case LONG -> Long.toString(from.getLong(at));
            case FLOAT -> Float.toString(from.getFloat(at)).replace("Infinity", "INF");
            case DOUBLE -> Double.toString(from.getDouble(at)).replace("Infinity", "INF");
            case BOOL -> Boolean.toString(from.getInt(at) != 0);
        };
    }

    /** @throws NumberFormatException if the text is not such a number */
    byte[] parse(String text) {
        ByteBuffer body = ByteBuffer.allocate(bytes).order(ByteOrder.nativeOrder());
        switch (this) {
            case INT -> body.putInt(Integer.parseInt(text));
            case LONG -> body.putLong(Long.parseLong(text));
            case FLOAT -> body.putFloat(Float.parseFloat(text.replace("INF", "Infinity")));
            case DOUBLE -> body.putDouble(Double.parseDouble(text.replace("INF", "Infinity")));
            case BOOL -> body.putInt(text.equals("true") || text.equals("1") ? 1 : 0);
        }
        return body.array();
    }
}
