package presetatlas.synth;

import static presetatlas.math.Bounds.clamp;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import presetatlas.preset.Kind;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;

/** An engine with its schema. It is immutable, so any number of threads may render with it at once. */
public final class Instrument implements Renderer {
    /** As many presets as fill the lanes of a wide vector. */
    public static final int BATCH = 16;

    private final Schema schema;
    private final Voice.Factory engine;
    private final boolean[] continuous;
    private volatile @Nullable String identity;

    private Instrument(Schema schema, Voice.Factory engine) {
        this.schema = schema;
        this.engine = engine;
        continuous = new boolean[schema.size()];
        for (int i = 0; i < continuous.length; i++) {
            continuous[i] = schema.parameter(i).kind() == Kind.CONTINUOUS;
        }
    }

    /** An instrument whose voices are given values in the order of {@code schema}. */
    public static Instrument of(Schema schema, Voice.Factory engine) {
        return new Instrument(schema, engine);
    }

    @Override
    public Schema schema() {
        return schema;
    }

    /** Its id with a hash of what it plays, so that no change to an engine or to the machine's rounding is missed. */
    @Override
    public String identity() {
        String known = identity;
        if (known == null) {
            known = id() + "-" + Fingerprint.of(this);
            identity = known;
        }
        return known;
    }

    /**
     * One note, as {@link LiveSynth} would play it first. On one machine, the same arguments give the same samples.
     *
     * @param preset of any schema: values carry over by id
     * @throws IllegalArgumentException if the rate is out of range, or the note too long for an array
     */
    @Override
    public Audio render(Preset preset, Note note, int sampleRate) {
        return renderAll(List.of(preset), note, sampleRate).get(0);
    }

    /**
     * What {@link #render} gives for each preset, sample for sample, but side by side where the engine can. All are in
     * memory at once, so give it {@link #BATCH} at a time.
     */
    public List<Audio> renderAll(List<Preset> presets, Note note, int sampleRate) {
        int frames = note.frames(sampleRate);
        NoteRecording[] recordings = presets.stream()
                .map(preset ->
                        new NoteRecording(newSlot(sampleRate), preset.in(schema).toArray(), note, sampleRate, frames))
                .toArray(NoteRecording[]::new);
        for (int first = 0; first < recordings.length; first += BATCH) {
            NoteRecording[] some = Arrays.copyOfRange(recordings, first, Math.min(first + BATCH, recordings.length));
            IntConsumer block = recorder(some, sampleRate);
            for (int at = 0; at < frames + Voice.BLOCK; at += Voice.BLOCK) {
                block.accept(at);
            }
        }
        return Stream.of(recordings).map(NoteRecording::audio).toList();
    }

    /** What records the block that starts at a given frame. */
    private IntConsumer recorder(NoteRecording[] recordings, int sampleRate) {
        Optional<Abreast> abreast =
                recordings.length >= Abreast.FEWEST ? newAbreast().filter(Abreast::ready) : Optional.empty();
        if (abreast.isPresent()) {
            return new BatchRecorder(abreast.get(), recordings, sampleRate)::record;
        }
        Ensemble ensemble = recordings.length > 1 ? newEnsemble() : Ensemble.ONE_BY_ONE;
        return at -> {
            for (NoteRecording recording : recordings) {
                recording.begin(at, ensemble);
            }
            ensemble.finish();
            for (NoteRecording recording : recordings) {
                recording.end();
            }
        };
    }

    /**
     * What {@code listener} makes of each preset's note, in order. The notes are rendered in batches on every core, so
     * it is called from several threads.
     */
    @Override
    public <T> List<T> renderEach(
            List<Preset> presets, Note note, int sampleRate, BiFunction<Preset, Audio, T> listener) {
        int share = presets.size() / Runtime.getRuntime().availableProcessors();
        boolean alone = newAbreast().isEmpty() && newEnsemble().equals(Ensemble.ONE_BY_ONE);
        int size = alone ? 1 : clamp(share, 1, BATCH);
        return IntStream.range(0, (presets.size() + size - 1) / size)
                .parallel()
                .mapToObj(n -> presets.subList(n * size, Math.min(presets.size(), (n + 1) * size)))
                .flatMap(batch -> {
                    List<Audio> sounds = renderAll(batch, note, sampleRate);
                    return IntStream.range(0, batch.size()).mapToObj(i -> listener.apply(batch.get(i), sounds.get(i)));
                })
                .toList();
    }

    Ensemble newEnsemble() {
        return engine.ensemble();
    }

    Optional<Abreast> newAbreast() {
        return engine.abreast();
    }

    VoiceSlot newSlot(int sampleRate) {
        return new VoiceSlot(engine.create(sampleRate), new Glide(continuous, sampleRate), sampleRate);
    }

    @Override
    public String toString() {
        return id();
    }
}
