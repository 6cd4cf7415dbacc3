package presetatlas.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import presetatlas.preset.Library;
import presetatlas.preset.Preset;
import presetatlas.synth.FallibleRenderer;
import presetatlas.synth.Note;
import presetatlas.synth.Renderer;
import presetatlas.timbre.SoundFeatures;

/** The plug-in through which a study listens, and what its readers should know of that. */
record StudiedInstrument(Study study, Library library, Renderer renderer) {
    private static final Note NOTE = Note.of(48, 100, 0.4, 0.5);

    /** How many presets are played twice. Often only those with noise differ. */
    private static final int MAX_REPEATED = 32;

    /** Under one step of 16 bits. */
    private static final float MAX_DIFFERENCE = 3e-5f;

    /** Empty if the study does not listen, or does so through a renderer that always plays. */
    static Optional<StudiedInstrument> of(Study study, Library library) {
        return (study.mayListen() ? study.heard().find(library.schema()) : Optional.<Renderer>empty())
                .filter(FallibleRenderer.class::isInstance)
                .map(renderer -> new StudiedInstrument(study, library, renderer));
    }

    /** If not, it is noted among the study's skipped presets. */
    boolean canPlay(Preset preset) {
        play(preset);
        return !study.skipped().contains(preset);
    }

    private float[] play(Preset preset) {
        return renderer.render(preset, NOTE, SoundFeatures.RATE).mono();
    }

    /** This plays some notes. */
    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (!repeats()) {
            warnings.add(renderer.id() + " does not repeat: the same preset gave two different notes, so the same seed "
                    + "will not give quite the same results, and no error can fall to zero");
        }
        warnings.addAll(study.skipped().warnings());
        return warnings;
    }

    private boolean repeats() {
        int count = Math.min(MAX_REPEATED, library.size());
        for (int i = 0; i < count; i++) {
            Preset preset = library.get((int) ((long) i * library.size() / count));
            float[] first = play(preset);
            float[] second = play(preset);
            for (int at = 0; at < first.length; at++) {
                if (Math.abs(first[at] - second[at]) > MAX_DIFFERENCE) {
                    return false;
                }
            }
        }
        return true;
    }
}
