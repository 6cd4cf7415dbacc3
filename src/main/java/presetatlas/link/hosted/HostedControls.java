package presetatlas.link.hosted;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import presetatlas.link.SynthLink;
import presetatlas.link.outbox.VoiceTone;
import presetatlas.link.server.SoundControls;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;

/** A hosted plug-in as a synth with one engine, whose id is that of its schema. Only the OSC thread uses it. */
final class HostedControls implements SoundControls {
    private final SynthLink link;
    private final Preset first;
    private final @Nullable Preset[] voiceSounds = new Preset[SynthLink.VOICES];
    private final @Nullable VoiceTone[] held = new VoiceTone[SynthLink.VOICES];
    private Preset current;

    /** @param first gives whatever no parameter models, for all that follows */
    HostedControls(SynthLink link, Preset first) {
        this.link = link;
        this.first = first;
        current = first;
        link.preset(first);
    }

    @Override
    public List<String> engines() {
        return List.of(schema().id());
    }

    @Override
    public Schema schema(String engine) {
        return schema();
    }

    @Override
    public Schema schema() {
        return first.schema();
    }

    @Override
    public void select(String engine) {
        preset(first);
    }

    @Override
    public void preset(Preset preset) {
        current = first.withValues(preset.toArray());
        link.preset(current);
    }

    @Override
    public void parameter(int index, double value) {
        preset(current.with(index, value));
    }

    @Override
    public void voice(int id, double pitch, double level) {
        Preset sound = Objects.requireNonNullElse(voiceSounds[id], current);
        held[id] = new VoiceTone(sound, pitch, level);
        link.voice(id, sound, pitch, level);
    }

    @Override
    public void voiceSound(int id, String engine, Preset preset) {
        voiceSounds[id] = first.withValues(preset.toArray());
        VoiceTone tone = held[id];
        if (tone != null) {
            voice(id, tone.pitch(), tone.level());
        }
    }

    @Override
    public void voiceOff(int id) {
        held[id] = null;
        link.voiceOff(id);
    }

    @Override
    public void note(int key, int velocity) {
        link.note(key, velocity);
    }

    @Override
    public void bend(double semitones) {
        link.bend(semitones);
    }

    @Override
    public void volume(double decibels) {
        link.volume(decibels);
    }

    @Override
    public void panic() {
        Arrays.fill(held, null);
        link.panic();
    }
}
