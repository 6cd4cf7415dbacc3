package presetatlas.cli;

import static presetatlas.math.Bounds.clamp;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import presetatlas.format.FileNames;
import presetatlas.format.wav.WavWriter;
import presetatlas.preset.Preset;
import presetatlas.progress.Progress;
import presetatlas.synth.Audio;
import presetatlas.synth.Note;
import presetatlas.synth.Renderer;
import presetatlas.synth.SkippedPresets;

/** What {@code atlas render --all} writes: a file for each preset, named so that they sort in the library's order. */
final class RenderFolder {
    private static final int MAX_BATCH = 64;

    /** The sound that is held in memory at once, 128 MB, unless one note is longer. */
    private static final int MAX_BATCH_FRAMES = 1 << 24;

    private final List<Preset> presets;
    private final List<Path> files;

    /** @param extension with its dot */
    RenderFolder(Path folder, List<Preset> presets, String extension) throws IOException {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new IOException(folder + ": --all writes into a folder, and this is a file");
        }
        this.presets = presets;
        files = IntStream.range(0, presets.size())
                .mapToObj(i -> file(folder, PresetChoice.padded(i + 1, presets.size()), presets.get(i), extension))
                .toList();
    }

    private static Path file(Path folder, String number, Preset preset, String extension) {
        try {
            return folder.resolve(number + " " + FileNames.safeStem(preset.name()) + extension);
        } catch (InvalidPathException notInThisLocale) {
            return folder.resolve(number + extension);
        }
    }

    /** The files that would be replaced, but for sounds, of which an earlier run may have left very many. */
    List<Path> inTheWay() {
        return files.stream()
                .filter(file -> Files.isRegularFile(file) && !isSound(file))
                .toList();
    }

    private static boolean isSound(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(12), StandardCharsets.ISO_8859_1).matches("(?s)RIFF.{4}WAVE");
        } catch (IOException e) {
            return false;
        }
    }

    /** Returns how many of the notes are silent. A preset that is skipped gets no file. */
    long writeSounds(Renderer renderer, Note note, int rate, SkippedPresets skipped, Progress progress)
            throws IOException {
        int batch = clamp(MAX_BATCH_FRAMES / Math.max(1, note.frames(rate)), 1, MAX_BATCH);
        long silent = 0;
        for (int from = 0; from < presets.size(); from += batch) {
            int first = from;
            int to = Math.min(presets.size(), from + batch);
            List<Audio> notes = skipped.around(renderer)
                    .renderEach(presets.subList(from, to), note, rate, (preset, audio) -> audio);
            List<Integer> played = IntStream.range(from, to)
                    .filter(i -> !skipped.contains(presets.get(i)))
                    .boxed()
                    .toList();
            List<Audio> kept = played.stream().map(i -> notes.get(i - first)).toList();
            write(kept, played.stream().map(files::get).toList());
            silent += kept.stream().filter(RenderCommand::isSilent).count();
            progress.report(to, presets.size());
        }
        skipped.requireAny(renderer, presets);
        return silent;
    }

    private static void write(List<Audio> notes, List<Path> targets) throws IOException {
        try {
            IntStream.range(0, notes.size()).parallel().forEach(i -> {
                Audio audio = notes.get(i);
                try {
                    WavWriter.write(targets.get(i), audio.left(), audio.right(), audio.sampleRate());
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    void writePictures(PictureOptions picture, Progress progress) throws IOException {
        for (int i = 0; i < presets.size(); i++) {
            picture.write(presets.get(i), files.get(i));
            progress.report(i + 1, presets.size());
        }
    }
}
