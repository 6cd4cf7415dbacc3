package presetatlas.workbench.playback;

import static presetatlas.math.Bounds.clamp;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import presetatlas.catalog.Renderers;
import presetatlas.link.SynthServer;
import presetatlas.link.hosted.HostedLink;
import presetatlas.preset.Preset;
import presetatlas.space.Cell;
import presetatlas.space.PresetMap;
import presetatlas.synth.Note;
import presetatlas.synth.RenderException;
import presetatlas.workbench.Job;
import presetatlas.workbench.Workbench;

/**
 * Notes that stand in for a plug-in that is slow to load, so that a hover is heard at once. They are rendered in the
 * background, for the cells around the pointer, and only while the plug-in proves slow.
 */
final class CachedNotes {
    /** About 60 MB. */
    private static final int MAX_NOTES = 256;

    private static final int MAX_AROUND = 96;
    private static final double HOLD_SECONDS = 2;
    private static final double LENGTH_SECONDS = 2.5;
    private static final int VELOCITY = 100;
    private static final int FADE_FRAMES = SynthServer.SAMPLE_RATE / 10;

    private final Workbench bench;
    private final SynthConnection connection;
    private final AuditionStyle style;

    /** The one used longest ago first. A preset that cannot be rendered has no samples. */
    private final Map<Preset, short[]> notes = new LinkedHashMap<>(MAX_NOTES, 1, true);

    private @Nullable Preset pointedAt;
    private @Nullable Job rendering;

    CachedNotes(Workbench bench, SynthConnection connection, AuditionStyle style) {
        this.bench = bench;
        this.connection = connection;
        this.style = style;
        bench.watch(() -> List.of(bench.pairing(), style.pitch()), changed -> forget());
    }

    private void forget() {
        if (rendering != null) {
            rendering.cancel();
            rendering = null;
        }
        notes.clear();
        pointedAt = null;
    }

    /** Returns false if the synth itself must play the preset. */
    boolean play(Preset preset) {
        HostedLink link = connection.hosted().filter(HostedLink::isSlow).orElse(null);
        if (link == null || style.pattern() != AuditionStyle.Pattern.NOTE) {
            return false;
        }
        pointedAt = preset;
        renderNext();
        short[] note = notes.get(preset);
        if (note == null || note.length == 0 || link.holds(preset)) {
            return false;
        }
        float[] samples = new float[note.length];
        for (int i = 0; i < samples.length; i++) {
            samples[i] = (float) note[i] / Short.MAX_VALUE;
        }
        link.playRecorded(samples);
        return true;
    }

    /** One at a time, which leaves a processor to the plug-in and lets the order follow the pointer. */
    private void renderNext() {
        Preset centre = pointedAt;
        if (centre == null || rendering != null) {
            return;
        }
        PresetMap map = bench.analysis().map();
        Set<Preset> known = Set.copyOf(notes.keySet());
        Renderers renderers = bench.renderers();
        Note note = Note.of(style.pitch(), VELOCITY, HOLD_SECONDS, LENGTH_SECONDS);
        rendering = bench.quietJobs()
                .run(
                        "Rendering notes",
                        progress -> around(map, centre)
                                .filter(preset -> !known.contains(preset))
                                .findFirst()
                                .map(preset -> Map.entry(preset, render(renderers, preset, note))),
                        made -> {
                            rendering = null;
                            made.ifPresent(this::keep);
                        });
    }

    private void keep(Map.Entry<Preset, short[]> made) {
        notes.put(made.getKey(), made.getValue());
        if (notes.size() > MAX_NOTES) {
            notes.remove(notes.keySet().iterator().next());
        }
        renderNext();
    }

    private static Stream<Preset> around(PresetMap map, Preset centre) {
        return map.cellOf(centre).stream()
                .flatMap(own -> map.cells().stream()
                        .sorted(Comparator.comparingDouble(cell -> cell.site().distance(own.site()))))
                .limit(MAX_AROUND)
                .map(Cell::preset);
    }

    private static short[] render(Renderers renderers, Preset preset, Note note) {
        try {
            float[] mono = renderers
                    .require(preset.schema(), "no note can be kept")
                    .render(preset, note, SynthServer.SAMPLE_RATE)
                    .mono();
            short[] samples = new short[mono.length];
            for (int i = 0; i < mono.length; i++) {
                double fade = Math.min(1, (double) (mono.length - i) / FADE_FRAMES);
                samples[i] = (short) Math.round(Short.MAX_VALUE * fade * clamp(mono[i], -1, 1));
            }
            return samples;
        } catch (RenderException e) {
            // The live plug-in gets this preset, and tells what is wrong with it.
            return new short[0];
        }
    }
}
