package presetatlas.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import presetatlas.catalog.Renderers;
import presetatlas.format.LibraryLoader;
import presetatlas.format.LibraryWriter;
import presetatlas.preset.Library;
import presetatlas.progress.Progress;
import presetatlas.testing.PluckRenderer;

/** Commands on the files of one folder, with a {@link PluckRenderer} beside the bundled engines. */
record AtlasFiles(Path folder) {
    /** A word that begins with @ is a path in the folder. */
    AtlasRun run(String line) {
        return AtlasRun.with(
                Renderers.bundled().with(new PluckRenderer()),
                Stream.of(line.split(" "))
                        .map(word -> word.startsWith("@") ? folder + "/" + word.substring(1) : word)
                        .toArray());
    }

    void write(String name, Library library) throws IOException {
        LibraryWriter.write(library, folder.resolve(name));
    }

    Library read(String name) throws IOException {
        return LibraryLoader.of(List.of(folder.resolve(name).toString()))
                .load(Progress.NONE)
                .library();
    }
}
