package presetatlas.workbench.playback;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import org.apiguardian.api.API;
import presetatlas.link.SynthLink;
import presetatlas.preset.Preset;
import presetatlas.workbench.Workbench;

/**
 * Plays sounds that are no part of the workspace. A hidden one goes down the player's link without becoming its
 * preview, so that no view can draw it.
 */
@API(status = INTERNAL)
public final class StimulusPlayer {
    /** How long a hidden sound may ring after its last note before the synth gets the player's sound back. */
    private static final int TAIL_MILLIS = 2500;

    private final Workbench bench;
    private final PresetPlayer player;
    private final SynthLink link;
    private HeldKeys hidden;
    private boolean playingHidden;

    /** Whether the player may be wrong about which sound the synth has. */
    private boolean overridden;

    public StimulusPlayer(Workbench bench, PresetPlayer player) {
        this.bench = bench;
        this.player = player;
        link = player.connection().link();
        hidden = new HeldKeys(link, player.sounding());
        bench.watch(player::sounding, sounding -> {
            if (overridden) {
                playingHidden = true;
                endHidden();
                overridden = false;
            }
        });
    }

    /** Plays a sound from its start, even if auditions are off. */
    public void play(Preset preset) {
        endHidden();
        player.preview(preset);
        AuditionStyle.Trigger trigger = player.auditionStyle().trigger();
        if (trigger != AuditionStyle.Trigger.HOVER) {
            player.audition();
        }
        if (trigger == AuditionStyle.Trigger.OFF) {
            player.play();
        }
    }

    /** Lets the note that is sounding turn into {@code preset}, even where hovering is silent. */
    public void follow(Preset preset) {
        endHidden();
        player.glide(preset);
        player.sustain();
    }

    /** Plays a sound as {@link #play} does, with nothing in the window to show it. */
    public void playHidden(Preset preset) {
        player.releaseAll();
        hidden.endAudition();
        hidden = new HeldKeys(link, preset);
        hidden.sound(preset, true);
        playingHidden = true;
        overridden = true;
        step(hidden, hidden.endAudition(), player.auditionStyle().events(), 0);
    }

    private void step(HeldKeys notes, int number, List<AuditionStyle.Event> events, int millis) {
        if (!notes.isAudition(number)) {
            return;
        }
        for (AuditionStyle.Event event : events) {
            if (event.millis() == millis) {
                notes.audition(number, event.key(), event.velocity());
            } else if (event.millis() > millis) {
                bench.loop().after(event.millis() - millis, () -> step(notes, number, events, event.millis()));
                return;
            }
        }
        bench.loop().after(TAIL_MILLIS, () -> {
            if (notes.isAudition(number)) {
                endHidden();
            }
        });
    }

    /** Gives the synth back to the workspace's sound. */
    public void release() {
        endHidden();
        player.endPreview();
    }

    private void endHidden() {
        if (playingHidden) {
            playingHidden = false;
            hidden.endAudition();
            link.preset(player.sounding());
        }
    }
}
