package presetatlas.workbench;

import java.util.function.Consumer;
import presetatlas.link.AudioDevices;
import presetatlas.link.ScopeFrame;
import presetatlas.workbench.playback.SynthOutput;

/** @deprecated It forwards to {@link SynthOutput}, and is kept for programs written against 0.2.0. */
@Deprecated(since = "0.3.0")
public final class Output {
    public static final int DEFAULT_VOLUME = SynthOutput.DEFAULT_VOLUME;

    final SynthOutput real;

    private Output(SynthOutput real) {
        this.real = real;
    }

    static Output around(SynthOutput real) {
        return Forwards.to(real, Output.class, Output::new);
    }

    public int volume() {
        return real.volume();
    }

    public void setVolume(int decibels) {
        real.setVolume(decibels);
    }

    public AudioDevices devices() {
        return real.devices();
    }

    public void findDevices() {
        real.findDevices();
    }

    public void chooseDevice(String name) {
        real.chooseDevice(name);
    }

    public Subscription watchScope(Consumer<ScopeFrame> listener) {
        return real.watchScope(listener);
    }
}
