package presetatlas.format;

/** Makes file names of users' text. */
public final class FileNames {
    private static final int MAX_STEM_LENGTH = 60;

    private FileNames() {}

    /** The text as a file name, less its extension, that every platform takes and that stays in its folder. */
    public static String safeStem(String text) {
        String stem = text.replaceAll("[\\p{Cc}\\p{Cf}<>:\"/\\\\|?*]+", " ").replaceAll("^[ .-]+|[ .]+$", "");
        stem = stem.substring(
                0, stem.offsetByCodePoints(0, Math.min(MAX_STEM_LENGTH, stem.codePointCount(0, stem.length()))));
        if (stem.matches("(?i)(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?")) {
            return "_" + stem;
        }
        return stem.isEmpty() ? "Untitled" : stem;
    }
}
