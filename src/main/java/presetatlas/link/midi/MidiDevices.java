package presetatlas.link.midi;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.Closeable;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.MidiUnavailableException;
import javax.sound.midi.Receiver;
import javax.sound.midi.Sequencer;
import javax.sound.midi.Synthesizer;
import org.apiguardian.api.API;
import presetatlas.format.UserFolders;

/** Java Sound's MIDI ports, without its own sequencer and synth. Those that share a name are numbered. All is slow. */
@API(status = INTERNAL)
public final class MidiDevices {
    private MidiDevices() {}

    public static List<String> inputNames() {
        return List.copyOf(inputs().keySet());
    }

    private static Map<String, MidiDevice> inputs() {
        return devices(device -> device.getMaxTransmitters() != 0);
    }

    public static List<String> outputNames() {
        return List.copyOf(outputs().keySet());
    }

    private static Map<String, MidiDevice> outputs() {
        return devices(device -> device.getMaxReceivers() != 0 && !(device instanceof Synthesizer));
    }

    private static Map<String, MidiDevice> devices(Predicate<MidiDevice> wanted) {
        Map<MidiDevice, String> core = corePorts();
        Map<String, MidiDevice> found = new LinkedHashMap<>();
        (core.isEmpty() ? ownPorts() : core).forEach((device, plain) -> {
            if (wanted.test(device) && !(device instanceof Sequencer)) {
                String name = plain;
                for (int number = 2; found.containsKey(name); number++) {
                    name = plain + " (" + number + ")";
                }
                found.put(name, device);
            }
        });
        return found;
    }

    private static Map<MidiDevice, String> corePorts() {
        return CoreMidiJar.installed().map(CoreMidiJar::ports).orElse(Map.of());
    }

    private static Map<MidiDevice, String> ownPorts() {
        Map<MidiDevice, String> ports = new LinkedHashMap<>();
        try {
            for (MidiDevice.Info info : MidiSystem.getMidiDeviceInfo()) {
                present(info).ifPresent(device -> ports.put(device, info.getName()));
            }
        } catch (SecurityException | LinkageError e) {
            // A LinkageError is how Java Sound says that ALSA is missing.
            return Map.of();
        }
        return ports;
    }

    private static Optional<MidiDevice> present(MidiDevice.Info info) {
        try {
            return Optional.of(MidiSystem.getMidiDevice(info));
        } catch (MidiUnavailableException | IllegalArgumentException e) {
            // It was unplugged since it was listed.
            return Optional.empty();
        }
    }

    /** Why system exclusive may not leave this computer, and what to do; or empty. */
    public static Optional<String> sysexObstacle() {
        if (!System.getProperty("os.name", "").startsWith("Mac") || !corePorts().isEmpty()) {
            return Optional.empty();
        }
        return Optional.of("Java on macOS may drop system exclusive. If no voice arrives, save CoreMidi4J's jar as "
                + UserFolders.ofProcess().data().resolve(CoreMidiJar.FILE) + " and start again.");
    }

    /** Sends what the input plays to {@code receiver}, until the result is closed. */
    public static Closeable openInput(String name, Receiver receiver) throws IOException {
        MidiDevice device = inputs().get(name);
        if (device == null) {
            throw new IOException("it is not connected");
        }
        try {
            device.open();
            device.getTransmitter().setReceiver(receiver);
            return device::close;
        } catch (MidiUnavailableException | IllegalStateException e) {
            device.close();
            throw new IOException("another program may be using it", e);
        }
    }

    /** Opens the output with this name, or else the only one whose name contains it. */
    public static Receiver openOutput(String name) throws IOException {
        Map<String, MidiDevice> outputs = outputs();
        String chosen = choose(name, List.copyOf(outputs.keySet()));
        MidiDevice device = Objects.requireNonNull(outputs.get(chosen));
        return ReopeningOutput.isNeeded(
                        System.getProperty("os.name", ""), Runtime.version().feature())
                ? new ReopeningOutput(() -> open(device, chosen))
                : open(device, chosen);
    }

    private static Receiver open(MidiDevice device, String chosen) throws IOException {
        try {
            device.open();
            Receiver receiver = device.getReceiver();
            return new Receiver() {
                @Override
                public void send(MidiMessage message, long time) {
                    receiver.send(message, time);
                }

                @Override
                public void close() {
                    device.close();
                }
            };
        } catch (MidiUnavailableException | IllegalStateException e) {
            device.close();
            throw new IOException(
                    "the MIDI output '" + chosen + "' cannot be opened; another program may be using it", e);
        }
    }

    static String choose(String wanted, List<String> names) throws IOException {
        if (names.isEmpty()) {
            throw new IOException("this computer has no MIDI output; plug one in, or add a virtual one"
                    + " (snd-virmidi on Linux, the IAC driver on macOS, loopMIDI on Windows)");
        }
        List<String> near = names.stream()
                .filter(name -> name.toLowerCase(Locale.ROOT).contains(wanted.toLowerCase(Locale.ROOT)))
                .toList();
        if (!names.contains(wanted) && near.size() != 1) {
            throw new IOException((near.isEmpty() ? "there is no MIDI output '" + wanted + "'; choose" : "choose")
                    + " one of the MIDI outputs '" + String.join("', '", names) + "'");
        }
        return names.contains(wanted) ? wanted : near.get(0);
    }
}
