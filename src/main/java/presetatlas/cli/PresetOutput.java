package presetatlas.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Model.CommandSpec;
import presetatlas.format.FormatException;
import presetatlas.format.LibraryLoader;
import presetatlas.format.LibraryWriter;
import presetatlas.format.OutputGuard;
import presetatlas.preset.Library;
import presetatlas.preset.Preset;

/** A library that has been loaded, and the file for the new presets that a command makes of it. */
record PresetOutput(LibraryLoader.Loaded loaded, OutputGuard guard, Path file) {
    /** A file that may not be replaced, or is of no format for these presets, is refused here, before the slow work. */
    static PresetOutput open(LibraryOptions source, ForceOption force, Path file) throws IOException {
        OutputGuard guard = force.guard(List.of(file), OutputGuard.Content.SOME_PRESETS);
        LibraryLoader.Loaded loaded = source.loaded(guard);
        List<String> extensions = LibraryWriter.extensions(loaded.library().schema());
        if (extensions.stream().noneMatch(file.toString().toLowerCase(Locale.ROOT)::endsWith)) {
            throw new FormatException(
                    file.toString(),
                    "cannot write these presets in that format; end the name in " + String.join(" or ", extensions));
        }
        return new PresetOutput(loaded, guard, file);
    }

    Library library() {
        return loaded.library();
    }

    /** Writes them with the library's credit, and says so. */
    void write(List<Preset> presets, CommandSpec command) throws IOException {
        LibraryWriter.Written written =
                LibraryWriter.save(Library.of(library().schema(), presets), loaded.about(), file);
        guard.written();
        Atlas.warn(command, written.warnings());
        command.commandLine()
                .getOut()
                .println("Wrote " + presets.size() + (presets.size() == 1 ? " preset to " : " presets to ")
                        + written.where());
    }
}
