package presetatlas.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import presetatlas.format.AtomicFile;
import presetatlas.format.OutputGuard;
import presetatlas.image.ImageFilter;
import presetatlas.image.Photo;
import presetatlas.image.PhotoFile;
import presetatlas.preset.Preset;

/** The half of {@code atlas render} that is for presets of the image filter. */
final class PictureOptions {
    @Option(
            names = "--image",
            paramLabel = "FILE",
            description = "For builtin:image, the picture to filter (default: the test picture).")
    private @Nullable Path source;

    OutputGuard protectedBy(OutputGuard guard) {
        return source == null ? guard : guard.reading(source, "the original picture");
    }

    /** Returns the size that was written, in words. */
    String write(Preset preset, Path output) throws IOException {
        Photo photo = source == null ? Photo.sample() : PhotoFile.read(source);
        byte[] bytes = PhotoFile.encode(ImageFilter.of(preset).apply(photo), output, null);
        AtomicFile.write(output, out -> out.write(bytes));
        return photo.width() + " by " + photo.height() + " pixels";
    }
}
