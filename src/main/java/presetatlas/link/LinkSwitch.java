package presetatlas.link;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.BitSet;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import presetatlas.preset.Preset;

/** Passes everything to one link or none. When that changes, the old one's notes end and the new one gets the sound. */
@API(status = INTERNAL)
public final class LinkSwitch implements SynthLink {
    private final BitSet sounding = new BitSet();
    private final BitSet voices = new BitSet();
    private @Nullable SynthLink link;
    private @Nullable Preset preset;
    private @Nullable Double volume;
    private @Nullable String device;
    private double bend;
    private Consumer<AudioDevices> devices = found -> {};
    private @Nullable Consumer<ScopeFrame> scope;
    private @Nullable Consumer<String> monitor;

    public synchronized void to(@Nullable SynthLink next) {
        pass(this::leave);
        sounding.clear();
        voices.clear();
        link = next;
        pass(this::enter);
    }

    private void leave(SynthLink old) {
        sounding.stream().forEach(key -> old.note(key, 0));
        voices.stream().forEach(old::voiceOff);
        if (bend != 0) {
            old.bend(0);
        }
        old.onScope(null);
        old.onMessage(null);
        if (scope != null) {
            scope.accept(ScopeFrame.SILENCE);
        }
    }

    private void enter(SynthLink next) {
        next.onMessage(monitor);
        next.onScope(scope);
        next.onAudioDevices(devices);
        if (volume != null) {
            next.volume(volume);
        }
        if (device != null) {
            next.audioDevice(device);
        }
        if (preset != null) {
            next.preset(preset);
        }
        if (bend != 0) {
            next.bend(bend);
        }
    }

    private synchronized void pass(Consumer<SynthLink> call) {
        if (link != null) {
            call.accept(link);
        }
    }

    @Override
    public synchronized void preset(Preset next) {
        preset = next;
        pass(to -> to.preset(next));
    }

    @Override
    public synchronized void note(int key, int velocity) {
        sounding.set(key, velocity > 0);
        pass(to -> to.note(key, velocity));
    }

    @Override
    public synchronized void voice(int id, Preset sound, double pitch, double level) {
        voices.set(id);
        pass(to -> to.voice(id, sound, pitch, level));
    }

    @Override
    public synchronized void voiceOff(int id) {
        voices.clear(id);
        pass(to -> to.voiceOff(id));
    }

    @Override
    public synchronized void bend(double semitones) {
        bend = semitones;
        pass(to -> to.bend(semitones));
    }

    @Override
    public synchronized void panic() {
        sounding.clear();
        voices.clear();
        pass(SynthLink::panic);
    }

    @Override
    public void repeat() {
        pass(SynthLink::repeat);
    }

    @Override
    public synchronized void volume(double decibels) {
        volume = decibels;
        pass(to -> to.volume(decibels));
    }

    @Override
    public synchronized void onAudioDevices(Consumer<AudioDevices> listener) {
        devices = listener;
        pass(to -> to.onAudioDevices(listener));
    }

    @Override
    public void findAudioDevices() {
        pass(SynthLink::findAudioDevices);
    }

    @Override
    public synchronized void audioDevice(String name) {
        device = name;
        pass(to -> to.audioDevice(name));
    }

    @Override
    public synchronized void onScope(@Nullable Consumer<ScopeFrame> listener) {
        scope = listener;
        pass(to -> to.onScope(listener));
    }

    @Override
    public synchronized void onMessage(@Nullable Consumer<String> listener) {
        monitor = listener;
        pass(to -> to.onMessage(listener));
    }

    @Override
    public void close() {
        to(null);
    }
}
