package presetatlas.format;

import java.util.List;
import java.util.stream.Stream;
import presetatlas.format.internal.Notes;
import presetatlas.format.internal.Reading;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;

/**
 * What one entry gave. Its warnings are shown only if it ends up in the library.
 *
 * @param bank the file's name without its extension
 */
record LoadedFile(LoadEntry entry, Reading reading, Notes notes, String bank, Form form) {
    /** Whose format a file is in. */
    enum Form {
        LIBRARY,
        TABLE,
        SYNTH
    }

    /** Whether it is a table of no known synth, as a list that came with the presets may be. */
    boolean plainTable() {
        return form == Form.TABLE && reading.inferred();
    }

    Schema schema() {
        return reading.library().schema();
    }

    /** Whether it was found in a folder and holds several presets, which only its name sets apart from others. */
    boolean isUnlabelledBank() {
        return entry.inFolder()
                && !bank.isEmpty()
                && reading.library().size() > 1
                && reading.library().categories().isEmpty();
    }

    Stream<Preset> presets(boolean nameBanks) {
        List<String> added =
                nameBanks && isUnlabelledBank() ? FileFinder.below(entry.categories(), bank) : entry.categories();
        return reading.library().presets().stream()
                .map(preset -> added.isEmpty()
                        ? preset
                        : preset.withCategories(Stream.concat(preset.categories().stream(), added.stream())
                                .toList()));
    }
}
