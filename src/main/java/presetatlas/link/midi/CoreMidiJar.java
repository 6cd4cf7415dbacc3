package presetatlas.link.midi;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ConcurrentModificationException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.spi.MidiDeviceProvider;
import presetatlas.format.UserFolders;

/**
 * CoreMidi4J, which on macOS sends system exclusive and sees devices that are plugged in later; Java's own ports are
 * said to do neither. Its licence, the EPL 1.0, does not go with the GPL, so it is not bundled: the user puts it
 * beside the settings.
 */
final class CoreMidiJar {
    static final String FILE = "coremidi4j.jar";

    /** What it puts before each name. Without that, a port has the name under which Java's own was remembered. */
    private static final String PREFIX = "CoreMIDI4J - ";

    private static final Optional<CoreMidiJar> INSTALLED =
            System.getProperty("os.name", "").startsWith("Mac")
                    ? in(UserFolders.ofProcess().data())
                    : Optional.empty();

    private final MidiDeviceProvider provider;

    private CoreMidiJar(MidiDeviceProvider provider) {
        this.provider = provider;
    }

    static Optional<CoreMidiJar> installed() {
        return INSTALLED;
    }

    /** Empty if the folder has no such jar, or one that does not work. */
    static Optional<CoreMidiJar> in(Path folder) {
        Path jar = folder.resolve(FILE);
        if (!Files.isRegularFile(jar)) {
            return Optional.empty();
        }
        try {
            // It stays open, as the provider serves until the program ends.
            ClassLoader loader =
                    new URLClassLoader(new URL[] {jar.toUri().toURL()}, CoreMidiJar.class.getClassLoader());
            return ServiceLoader.load(MidiDeviceProvider.class, loader).stream()
                    .filter(found -> !found.type().getModule().isNamed())
                    .findFirst()
                    .map(found -> new CoreMidiJar(found.get()));
        } catch (IOException | ServiceConfigurationError | LinkageError e) {
            // Java's own ports are used, and sending system exclusive through them says that this jar is needed.
            return Optional.empty();
        }
    }

    /** The ports that are there now, with their names. None if its native part could not be loaded. */
    Map<MidiDevice, String> ports() {
        Map<MidiDevice, String> ports = new LinkedHashMap<>();
        try {
            for (MidiDevice.Info info : provider.getDeviceInfo()) {
                String name = info.getName();
                ports.put(provider.getDevice(info), name.startsWith(PREFIX) ? name.substring(PREFIX.length()) : name);
            }
        } catch (IllegalArgumentException | ConcurrentModificationException e) {
            // A device came or went meanwhile. The next look has them all.
            return ports;
        }
        return ports;
    }
}
