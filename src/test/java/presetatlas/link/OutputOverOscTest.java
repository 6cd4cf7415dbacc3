package presetatlas.link;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import presetatlas.testing.Programs;

/** The volume, device and scope addresses. */
class OutputOverOscTest {

    @Test
    void aLinkSeesItsNoteMutesItAndLearnsThatThereIsNoDevice() throws IOException {
        List<String> notices = new CopyOnWriteArrayList<>();
        AtomicReference<ScopeFrame> frame = new AtomicReference<>(ScopeFrame.SILENCE);
        AtomicReference<AudioDevices> devices = new AtomicReference<>();
        try (SynthServer server = SynthServer.at(Addresses.of("", 0)).silent().start(notices::add);
                SynthLink link = OscSynthLink.connect(server.address(), notice -> {})) {
            link.onScope(frame::set);
            link.onAudioDevices(devices::set);
            link.note(69, 100);
            Programs.await("a picture", () -> !frame.get().isSilent());
            link.volume(-99);
            Programs.await("silence", () -> frame.get().isSilent());
            link.audioDevice("Nowhere");
            Programs.await("the devices", () -> devices.get() != null);
            assertThat(devices.get().playing()).isEmpty();
            link.volume(0);
            Programs.await("the held note", () -> !frame.get().isSilent());
            link.note(69, 0);
            Programs.await("its end", () -> frame.get().isSilent());
        }
        assertThat(notices).isEmpty();
    }
}
