package presetatlas.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import presetatlas.format.FormatException;
import presetatlas.format.LibraryLoader;
import presetatlas.format.LibraryWriter;
import presetatlas.format.OutputGuard;
import presetatlas.preset.Library;
import presetatlas.preset.Preset;

/** The {@code --output} and {@code --force} of the commands that make one library of another. */
final class PresetOutput {
    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "The file to write: .json, .csv, or the synth's own extension, such as .syx.")
    private Path output = Path.of("");

    @Mixin
    private final ForceOption force = new ForceOption();

    /** Loads the library. An output that may not be replaced is refused here, before the slow work. */
    Destination open(LibraryOptions source, OutputGuard.Content content) throws IOException {
        OutputGuard guard = force.guard(List.of(output), content);
        return new Destination(source.loaded(guard), guard, output);
    }

    /** As {@link #open}, for new presets, which take so long that a format that does not fit is refused at once too. */
    Destination openForNew(LibraryOptions source) throws IOException {
        Destination destination = open(source, OutputGuard.Content.SOME_PRESETS);
        List<String> extensions = LibraryWriter.extensions(destination.library().schema());
        if (extensions.stream().noneMatch(output.toString().toLowerCase(Locale.ROOT)::endsWith)) {
            throw new FormatException(
                    output.toString(),
                    "cannot write these presets in that format; end the name in " + String.join(" or ", extensions));
        }
        return destination;
    }

    /** A library that has been loaded, and the file for what is made of it. */
    record Destination(LibraryLoader.Loaded loaded, OutputGuard guard, Path file) {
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
}
