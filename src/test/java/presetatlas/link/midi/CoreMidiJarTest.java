package presetatlas.link.midi;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.spi.MidiDeviceProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CoreMidiJarTest {
    private static final List<String> PLUGGED = new CopyOnWriteArrayList<>();

    /** Names its ports as CoreMidi4J does. */
    public static final class StandInProvider extends MidiDeviceProvider {
        @Override
        public MidiDevice.Info[] getDeviceInfo() {
            return PLUGGED.stream()
                    .map(name -> new MidiDevice.Info("CoreMIDI4J - " + name, "", "", "") {})
                    .toArray(MidiDevice.Info[]::new);
        }

        @Override
        public MidiDevice getDevice(MidiDevice.Info info) {
            return (MidiDevice) Proxy.newProxyInstance(
                    getClass().getClassLoader(),
                    new Class<?>[] {MidiDevice.class},
                    (proxy, method, arguments) -> System.identityHashCode(proxy));
        }
    }

    private static Path withJar(Path folder, String provider) throws IOException {
        Files.createDirectories(folder);
        try (ZipOutputStream jar = new ZipOutputStream(Files.newOutputStream(folder.resolve(CoreMidiJar.FILE)))) {
            jar.putNextEntry(new ZipEntry("META-INF/services/" + MidiDeviceProvider.class.getName()));
            jar.write(provider.getBytes(StandardCharsets.UTF_8));
        }
        return folder;
    }

    @Test
    void portsKeepTheirPlainNamesAndLateOnesAppear(@TempDir Path folder) throws IOException {
        CoreMidiJar jar =
                CoreMidiJar.in(withJar(folder, StandInProvider.class.getName())).orElseThrow();
        PLUGGED.add("Bus 1");
        assertThat(jar.ports().values()).containsExactly("Bus 1");
        PLUGGED.add("Keys");
        assertThat(jar.ports().values()).containsExactly("Bus 1", "Keys");
    }

    @Test
    void aMissingOrBrokenJarLeavesJavasOwnPorts(@TempDir Path folder) throws IOException {
        assertThat(CoreMidiJar.in(folder)).isEmpty();
        assertThat(CoreMidiJar.in(withJar(folder.resolve("a"), "no.Such"))).isEmpty();
        Files.writeString(folder.resolve(CoreMidiJar.FILE), "not a jar");
        assertThat(CoreMidiJar.in(folder)).isEmpty();
    }
}
