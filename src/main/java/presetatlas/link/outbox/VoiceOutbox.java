package presetatlas.link.outbox;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import presetatlas.synth.LiveSynth;

/** The free voices' part of an {@link Outbox}, under that one's lock. */
final class VoiceOutbox {

    private final @Nullable VoiceTone[] held = new VoiceTone[LiveSynth.FREE_VOICES];

    /** For each voice, at most three things are due, in this order: a release, a tone and its release. */
    private final boolean[] releaseBefore = new boolean[LiveSynth.FREE_VOICES];

    private final @Nullable VoiceTone[] due = new VoiceTone[LiveSynth.FREE_VOICES];
    private final boolean[] releaseAfter = new boolean[LiveSynth.FREE_VOICES];

    static boolean isVoice(int id) {
        return id >= 0 && id < LiveSynth.FREE_VOICES;
    }

    void sound(int id, VoiceTone tone) {
        releaseBefore[id] |= releaseAfter[id];
        releaseAfter[id] = false;
        held[id] = tone;
        due[id] = tone;
    }

    void release(int id) {
        if (isVoice(id) && held[id] != null) {
            held[id] = null;
            (due[id] == null ? releaseBefore : releaseAfter)[id] = true;
        }
    }

    void releaseAll() {
        for (int id = 0; id < held.length; id++) {
            release(id);
        }
    }

    void forget() {
        Arrays.fill(held, null);
        repeat();
    }

    /** Makes the held voices due, and nothing else. */
    void repeat() {
        clearDue();
        System.arraycopy(held, 0, due, 0, held.length);
    }

    List<VoiceEvent> take() {
        List<VoiceEvent> events = new ArrayList<>();
        for (int id = 0; id < held.length; id++) {
            if (releaseBefore[id]) {
                events.add(new VoiceEvent(id, null));
            }
            if (due[id] != null) {
                events.add(new VoiceEvent(id, due[id]));
            }
            if (releaseAfter[id]) {
                events.add(new VoiceEvent(id, null));
            }
        }
        clearDue();
        return events;
    }

    private void clearDue() {
        Arrays.fill(releaseBefore, false);
        Arrays.fill(due, null);
        Arrays.fill(releaseAfter, false);
    }
}
