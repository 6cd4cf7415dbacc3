package presetatlas.workbench.playback;

import static org.apiguardian.api.API.Status.INTERNAL;
import static presetatlas.math.Bounds.clamp;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import presetatlas.link.AudioDevices;
import presetatlas.link.ScopeFrame;
import presetatlas.link.SynthLink;
import presetatlas.synth.LiveSynth;
import presetatlas.workbench.Subscription;
import presetatlas.workbench.Workbench;

/** The synth's volume, audio device and scope. The first two are kept in the settings. */
@API(status = INTERNAL)
public final class SynthOutput {
    /** In dB. It brings a note of a built-in preset to about −20 LUFS. */
    public static final int DEFAULT_VOLUME = 6;

    private static final String VOLUME = "audio.volume";
    private static final String DEVICE = "audio.device";

    private final Workbench bench;
    private final SynthLink link;
    private AudioDevices devices = AudioDevices.of(Optional.empty(), List.of());
    private boolean choosing;

    SynthOutput(Workbench bench, SynthLink link) {
        this.bench = bench;
        this.link = link;
        bench.watch(() -> (double) volume(), link::volume);
        link.onAudioDevices(found -> bench.loop().post(() -> receive(found)));
        String kept = bench.settings().text(DEVICE, AudioDevices.DEFAULT);
        if (!kept.equals(AudioDevices.DEFAULT)) {
            chooseDevice(kept);
        }
    }

    /** In dB, from {@link LiveSynth#MUTE_DECIBELS} to {@link LiveSynth#LOUDEST_DECIBELS}. */
    public int volume() {
        return limited(bench.settings().number(VOLUME, DEFAULT_VOLUME));
    }

    public void setVolume(int decibels) {
        bench.settings().put(VOLUME, limited(decibels));
    }

    private static int limited(double decibels) {
        return (int) clamp(decibels, LiveSynth.MUTE_DECIBELS, LiveSynth.LOUDEST_DECIBELS);
    }

    /** What the synth said last, after {@link #findDevices} or {@link #chooseDevice}. */
    public AudioDevices devices() {
        return devices;
    }

    public void findDevices() {
        link.findAudioDevices();
    }

    /** Plays on this device or {@link AudioDevices#DEFAULT}. Choosing a device that was lost opens it again. */
    public void chooseDevice(String name) {
        choosing = true;
        link.audioDevice(name);
        bench.settings().put(DEVICE, name);
    }

    private void receive(AudioDevices found) {
        devices = found;
        String wanted = bench.settings().text(DEVICE, AudioDevices.DEFAULT);
        if (choosing && !found.playing().equals(Optional.of(wanted))) {
            bench.notices()
                    .problem((wanted.isEmpty() ? "The default audio device" : "The audio device “" + wanted + "”")
                            + " could not be opened, so the synth "
                            + (found.playing().isPresent() ? "plays on the default one." : "runs without sound."));
        }
        choosing = false;
        bench.changed();
    }

    /** Gives one listener pictures of the sound, on the event loop. A busy loop skips some, but never the last. */
    public Subscription watchScope(Consumer<ScopeFrame> listener) {
        AtomicReference<@Nullable ScopeFrame> waiting = new AtomicReference<>();
        link.onScope(frame -> {
            if (waiting.getAndSet(frame) == null) {
                bench.loop()
                        .post(() -> Optional.ofNullable(waiting.getAndSet(null)).ifPresent(listener));
            }
        });
        return () -> link.onScope(null);
    }
}
