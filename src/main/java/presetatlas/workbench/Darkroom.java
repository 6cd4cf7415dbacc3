package presetatlas.workbench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import presetatlas.format.AtomicFile;
import presetatlas.format.Failures;
import presetatlas.image.ImageFilter;
import presetatlas.image.Photo;
import presetatlas.image.PhotoFile;
import presetatlas.preset.Preset;

/** The picture that presets of the image filter are seen on. The user's choice is kept in the settings. */
public final class Darkroom {
    private static final String KEY = "picture";

    private final Workbench bench;
    private @Nullable Loaded loaded;
    private @Nullable Job loading;

    private record Loaded(Photo photo, @Nullable Path file) {}

    Darkroom(Workbench bench) {
        this.bench = bench;
    }

    /** Whether the open library is seen rather than heard. */
    public boolean isInUse() {
        return bench.capabilities().canPicture();
    }

    /** The words that suit the open library, such as "hear" or "see". */
    public String wording(String forSound, String forPicture) {
        return bench.capabilities().wording(forSound, forPicture);
    }

    /** The picture at full size, once one has loaded. */
    public Optional<Photo> photo() {
        return Optional.ofNullable(loaded).map(Loaded::photo);
    }

    /** Where the picture came from, unless it is the test picture. */
    public Optional<Path> file() {
        return Optional.ofNullable(loaded).map(Loaded::file);
    }

    /** Loads the picture of last time, unless there is one already. If it has gone, the test picture stands in. */
    public void prepare() {
        if (loaded == null && (loading == null || loading.isCancelled())) {
            String remembered = bench.settings().text(KEY, "");
            load(progress -> rememberedOrSample(remembered), false);
        }
    }

    private Loaded rememberedOrSample(String place) {
        if (!place.isEmpty()) {
            try {
                return read(Path.of(place));
            } catch (IOException | IllegalArgumentException e) {
                bench.notices().problem("The test picture is shown instead of yours. " + Failures.describe(e));
            }
        }
        return new Loaded(Photo.sample(), null);
    }

    /** Changes to a picture of the user's. If it cannot be read, a notice says why and the old one stays. */
    public void open(Path file) {
        load(progress -> read(file), true);
    }

    public void useSample() {
        load(progress -> new Loaded(Photo.sample(), null), true);
    }

    private static Loaded read(Path file) throws IOException {
        return new Loaded(PhotoFile.read(file), file.toAbsolutePath());
    }

    private void load(Job.Work<Loaded> work, boolean remember) {
        if (loading != null) {
            loading.cancel();
        }
        loading = bench.jobs().run("Opening the picture", work, result -> {
            loaded = result;
            if (remember) {
                bench.settings().put(KEY, file().map(Path::toString).orElse(""));
            }
        });
    }

    public boolean canExport() {
        return loaded != null && isInUse();
    }

    /** Writes the current preset's picture at full size, as PNG or JPEG by the name, in the background. */
    public void export(Path file) {
        Loaded source = loaded;
        if (source == null || !isInUse()) {
            bench.notices().problem("There is no picture to export. Open a library of the image filter first.");
            return;
        }
        Preset preset = bench.workspace().current();
        Photo photo = source.photo();
        Job.Work<String> work = progress -> {
            byte[] bytes = PhotoFile.encode(ImageFilter.of(preset).apply(photo), file, source.file());
            progress.report(1, 2);
            AtomicFile.write(file, out -> out.write(bytes));
            return "Exported “" + preset.name() + "” at " + photo.width() + " × " + photo.height() + " to " + file
                    + ".";
        };
        bench.jobs().run("Exporting the picture", work, bench.notices()::say);
    }
}
