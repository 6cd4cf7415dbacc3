package presetatlas.bench.musicality;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import presetatlas.blend.Pad;
import presetatlas.preset.Library;
import presetatlas.preset.Preset;
import presetatlas.timbre.Listener;

/** Draws at random from a library's distinct presets that make a sound, listening only to those that it draws. */
@API(status = INTERNAL)
public final class SoundingPresets {
    private final List<Preset> presets;
    private final Listener listener;

    public SoundingPresets(Library library, Listener listener) {
        presets = library.withoutEmptySlots().distinct().presets();
        this.listener = listener;
    }

    /** So many different ones, or all if there are fewer. */
    public List<Preset> draw(int count, Random random) {
        return Stream.generate(() -> random.nextInt(presets.size()))
                .distinct()
                .limit(presets.size())
                .map(presets::get)
                .filter(preset -> !listener.hear(preset).isSilent())
                .limit(count)
                .toList();
    }

    /** So many pads with three different corners, or none if there are not three sounds. */
    public List<Pad> pads(int count, Random random) {
        return Stream.generate(() -> draw(3, random))
                .limit(count)
                .takeWhile(corners -> corners.size() == 3)
                .map(corners -> Pad.of(corners.get(0), corners.get(1), corners.get(2)))
                .toList();
    }
}
