package presetatlas.link.outbox;

import static org.apiguardian.api.API.Status.INTERNAL;
import static presetatlas.math.Bounds.clamp;

import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import presetatlas.link.midi.MidiData;
import presetatlas.preset.Preset;

/** What a free voice should sound like. */
@API(status = INTERNAL)
public record VoiceTone(Preset preset, double pitch, double level) {
    /** The tone within its limits, or null if there is no such voice or a number is NaN. */
    public static @Nullable VoiceTone checked(int id, Preset preset, double pitch, double level) {
        return !VoiceOutbox.isVoice(id) || Double.isNaN(pitch) || Double.isNaN(level)
                ? null
                : new VoiceTone(preset, clamp(pitch, 0, MidiData.MAX), clamp(level, 0, 1));
    }
}
