package presetatlas.timbre;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import presetatlas.preset.Preset;
import presetatlas.progress.Progress;
import presetatlas.synth.Audio;
import presetatlas.synth.Note;
import presetatlas.synth.RenderException;
import presetatlas.synth.Renderer;

/**
 * Plays presets on a renderer and measures them, remembering the latest. Any number of threads may use it. Its
 * methods throw {@link RenderException} if the renderer fails.
 */
@API(status = INTERNAL)
public final class Listener {
    private static final int KEY = 60;
    private static final int VELOCITY = 100;
    private static final double HOLD_SECONDS = 0.8;
    private static final int FULL_RATE = 48_000;
    private static final int QUICK_RATE = 24_000;
    private static final int MAX_REMEMBERED = 1024;

    private final Renderer renderer;
    private final Note note;
    private final int rate;
    private final Map<HeardSound, NoteMeasures> heard;
    private final Progress progress;

    private Listener(Renderer renderer, Note note, int rate, Map<HeardSound, NoteMeasures> heard, Progress progress) {
        this.renderer = renderer;
        this.note = note;
        this.rate = rate;
        this.heard = heard;
        this.progress = progress;
    }

    private static Listener of(Renderer renderer, double seconds, int rate) {
        Map<HeardSound, NoteMeasures> latest = new LinkedHashMap<>(MAX_REMEMBERED, 1, true) {
            private static final long serialVersionUID = 1;

            @Override
            protected boolean removeEldestEntry(Map.Entry<HeardSound, NoteMeasures> eldest) {
                return size() > MAX_REMEMBERED;
            }
        };
        Note note = Note.of(KEY, VELOCITY, HOLD_SECONDS, seconds);
        return new Listener(renderer, note, rate, Collections.synchronizedMap(latest), Progress.NONE);
    }

    /** For judging: 1.5 s of each note at 48 kHz. */
    public static Listener exact(Renderer renderer) {
        return of(renderer, 1.5, FULL_RATE);
    }

    /** For searching: the same at half the rate, and so in half the time. */
    public static Listener quick(Renderer renderer) {
        return of(renderer, 1.5, QUICK_RATE);
    }

    /** Quicker still where the release does not matter, as it stops after a second. */
    public static Listener brief(Renderer renderer) {
        return of(renderer, 1, QUICK_RATE);
    }

    /** This listener and its memory, which asks {@code other} before each note whether to go on. */
    public Listener cancelledBy(Progress other) {
        return new Listener(renderer, note, rate, heard, other);
    }

    public NoteMeasures hear(Preset preset) {
        HeardSound sound = new HeardSound(preset);
        NoteMeasures measures = heard.get(sound);
        if (measures == null) {
            progress.report(0, 0);
            measures = measured(renderer.render(preset, note, rate));
            heard.put(sound, measures);
        }
        return measures;
    }

    /** In order, on every core. */
    public List<NoteMeasures> hearAll(List<Preset> presets) {
        Map<HeardSound, NoteMeasures> found = new HashMap<>();
        List<HeardSound> sounds = presets.stream().map(HeardSound::new).toList();
        sounds.forEach(sound -> found.computeIfAbsent(sound, heard::get));
        List<HeardSound> unheard = sounds.stream()
                .filter(sound -> !found.containsKey(sound))
                .distinct()
                .toList();
        List<NoteMeasures> measured =
                renderer.renderEach(unheard.stream().map(HeardSound::preset).toList(), note, rate, (preset, audio) -> {
                    progress.report(0, 0);
                    return measured(audio);
                });
        for (int i = 0; i < unheard.size(); i++) {
            found.put(unheard.get(i), measured.get(i));
            heard.put(unheard.get(i), measured.get(i));
        }
        return sounds.stream()
                .map(sound -> Objects.requireNonNull(found.get(sound)))
                .toList();
    }

    private NoteMeasures measured(Audio audio) {
        return NoteMeasures.of(audio, rate == FULL_RATE);
    }

    private record HeardSound(Preset preset) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof HeardSound that && preset.sameSound(that.preset);
        }

        @Override
        public int hashCode() {
            return preset.valuesHash();
        }
    }
}
