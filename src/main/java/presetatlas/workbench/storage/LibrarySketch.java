package presetatlas.workbench.storage;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import presetatlas.format.FormatException;
import presetatlas.workbench.WorkspaceFields;

/**
 * The smallest hashes of a library's names and of its sounds. Those of two libraries estimate how much they have in
 * common, whatever their order: a bottom-k MinHash.
 */
record LibrarySketch(List<Integer> names, List<Integer> sounds) {
    private static final int SIZE = 32;
    private static final int DIGITS = 8;

    static LibrarySketch of(Collection<String> names, Collection<Long> sounds) {
        return new LibrarySketch(
                smallest(names.stream().map(name -> (int) mixed(name.hashCode()))),
                smallest(sounds.stream().map(Long::intValue)));
    }

    /** Spreads every bit of {@code value} over the result. */
    static long mixed(long value) {
        long spread = (value ^ (value >>> 32)) * 0x9E3779B97F4A7C15L;
        spread = (spread ^ (spread >>> 29)) * 0x9E3779B97F4A7C15L;
        return spread ^ (spread >>> 32);
    }

    private static List<Integer> smallest(Stream<Integer> hashes) {
        return hashes.mapToInt(Integer::intValue)
                .sorted()
                .distinct()
                .limit(SIZE)
                .boxed()
                .toList();
    }

    boolean sharesMostNames(LibrarySketch other) {
        return mostlyShared(names, other.names);
    }

    boolean sharesMostSounds(LibrarySketch other) {
        return mostlyShared(sounds, other.sounds);
    }

    private static boolean mostlyShared(List<Integer> a, List<Integer> b) {
        List<Integer> sample = smallest(Stream.concat(a.stream(), b.stream()));
        return 2 * sample.stream().filter(a::contains).filter(b::contains).count() > sample.size();
    }

    void write(ObjectNode into) {
        into.put("names", text(names)).put("sounds", text(sounds));
    }

    private static String text(List<Integer> hashes) {
        return hashes.stream().map(HexFormat.of()::toHexDigits).collect(Collectors.joining());
    }

    static LibrarySketch read(WorkspaceFields in, String at) throws FormatException {
        return new LibrarySketch(hashes(in, at + "/names"), hashes(in, at + "/sounds"));
    }

    private static List<Integer> hashes(WorkspaceFields in, String at) throws FormatException {
        String text = in.text(at);
        if (text.length() % DIGITS != 0 || !text.chars().allMatch(HexFormat::isHexDigit)) {
            throw in.fault(at, "expected hashes of " + DIGITS + " hexadecimal digits");
        }
        return IntStream.range(0, text.length() / DIGITS)
                .mapToObj(i -> HexFormat.fromHexDigits(text, i * DIGITS, (i + 1) * DIGITS))
                .toList();
    }
}
