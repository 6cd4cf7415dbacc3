package presetatlas.format;

import java.util.stream.Stream;
import presetatlas.format.internal.Source;

/** Names the files that cannot be read for what they are. */
final class ForeignFormats {
    static final String UNKNOWN = "this is neither a table of presets nor a preset file of a known synth";

    private ForeignFormats() {}

    /** Asked before any reader, so that none takes a known file for a broken one of its own. */
    static void refuseIfKnown(Source source) throws FormatException {
        if (source.startsWith("\320\317\21\340")) {
            throw new FormatException(source.name(), Archive.OFFICE_FILE);
        }
    }

    /** For a file that no reader knows. */
    static String whyUnknown(Source source) {
        if (source.isText() && source.text().isBlank()) {
            return "the file is empty";
        }
        if (Stream.of("PK\3\4", "Rar!", "7z\274\257", "\37\213", "\3757zXZ").anyMatch(source::startsWith)) {
            return "this is an archive, and only zip files on a disk are opened; unpack it first";
        }
        return UNKNOWN;
    }
}
