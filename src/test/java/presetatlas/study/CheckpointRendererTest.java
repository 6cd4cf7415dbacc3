package presetatlas.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import presetatlas.catalog.Renderers;
import presetatlas.format.Builtins;
import presetatlas.format.internal.Sha256;
import presetatlas.preset.Library;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;
import presetatlas.progress.Progress;
import presetatlas.synth.Audio;
import presetatlas.synth.Note;
import presetatlas.synth.Renderer;
import presetatlas.testing.Samples;

/** Runs that were heard through one renderer are never taken for those of another. */
class CheckpointRendererTest {
    private static final Library LIBRARY = Samples.randomLibrary(Samples.MIXED, 5, 1);

    @TempDir
    private Path folder;

    private static Study study(String metric, String interfaceId, Renderers renderers) {
        return Study.builder()
                .metric(metric)
                .interfaces(List.of("knobs-best", interfaceId))
                .sigmas(List.of(0.0))
                .goals(2)
                .repeats(1)
                .iterations(2)
                .renderers(renderers)
                .build();
    }

    private static Renderers sine(String version) {
        return Renderers.bundled().with(new Sine(LIBRARY.schema(), version));
    }

    /** Runs the study, leaves its checkpoint, and tells how many runs it was spared. */
    private int resumed(Study study, Library library) throws IOException {
        try (Checkpoint checkpoint = Checkpoint.open(folder, Provenance.of(study, library, "1"), "")) {
            study.run(library, 1, Progress.NONE, null, checkpoint);
            return checkpoint.resumed();
        }
    }

    @ParameterizedTest
    @CsvSource({"sound, knobs-random", "mfcc, knobs-random", "l1, blend-guided"})
    void aStudyThatListensResumesOnlyWithTheSameIdentity(String metric, String id) throws IOException {
        assertThat(resumed(study(metric, id, sine("1")), LIBRARY)).isZero();
        assertThat(resumed(study(metric, id, sine("2")), LIBRARY)).isZero();
        assertThat(resumed(study(metric, id, sine("1")), LIBRARY)).isEqualTo(4);
    }

    @Test
    void aGeneratorThatHadNothingToListenToIsNotResumedWithARenderer() throws IOException {
        resumed(study("l1", "blend-guided", Renderers.bundled()), LIBRARY);
        assertThat(resumed(study("l1", "blend-guided", sine("1")), LIBRARY)).isZero();
    }

    @Test
    void aStudyThatDoesNotListenAsksForNoIdentity() throws IOException {
        Renderers unasked = Renderers.bundled().with(new Unstartable(LIBRARY.schema()));
        for (String id : List.of("blend-classic", "workflow", "macros-both")) {
            resumed(study("l1", id, Renderers.bundled()), LIBRARY);
            assertThat(resumed(study("l1", id, unasked), LIBRARY)).isEqualTo(4);
        }
        assertThatIllegalStateException().isThrownBy(() -> resumed(study("sound", "knobs-best", unasked), LIBRARY));
    }

    @Test
    void aBundledEngineAddsNothingToTheFingerprintButOneThatReplacesItDoes() throws IOException {
        Library library = Samples.randomLibrary(Builtins.schema("fm6"), 3, 1);
        Provenance bundled = Provenance.of(study("sound", "blend-guided", sine("1")), library, "1");
        Checkpoint.open(folder, bundled, "").close();
        assertThat(folder.resolve("unfinished-" + Sha256.of(bundled.text()).substring(0, 16) + ".runs"))
                .exists();

        Renderers replaced = Renderers.bundled().with(new Unstartable(library.schema()));
        Provenance other = Provenance.of(study("sound", "blend-guided", replaced), library, "1");
        assertThat(other.text()).isEqualTo(bundled.text());
        assertThatIllegalStateException().isThrownBy(() -> Checkpoint.open(folder, other, ""));
    }

    private record Sine(Schema schema, String identity) implements Renderer {
        @Override
        public Audio render(Preset preset, Note note, int sampleRate) {
            double step = 0.1 + 0.05 * Math.sin(Arrays.stream(preset.toArray()).sum());
            float[] mono = new float[note.frames(sampleRate)];
            for (int i = 0; i < mono.length; i++) {
                mono[i] = (float) (0.5 * Math.sin(step * i));
            }
            return Audio.of(sampleRate, mono, mono);
        }
    }

    private record Unstartable(Schema schema) implements Renderer {
        @Override
        public String identity() {
            throw new IllegalStateException("it was asked for its identity");
        }

        @Override
        public Audio render(Preset preset, Note note, int sampleRate) {
            throw new UnsupportedOperationException("it was asked for a note");
        }
    }
}
