package presetatlas.link.profile;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.apiguardian.api.API;
import presetatlas.format.Builtins;
import presetatlas.format.Failures;
import presetatlas.format.FormatException;
import presetatlas.format.json.Json;
import presetatlas.link.midi.MidiDevices;
import presetatlas.preset.Schema;

/** How to drive another synth, as docs/other-synths.md describes it. It never names a host: only the user does. */
public final class Profile {
    private static final String FORMAT = "preset-atlas-profile";
    private static final int VERSION = 1;
    private static final List<String> COMMON = List.of(
            "format", "version", "name", "about", "aboutOnMac", "aboutOnWindows", "protocol", "messagesPerSecond");
    private static final int MAX_BYTES = 1 << 20;

    /** A MIDI cable carries 31,250 bits a second, ten to a byte. */
    private static final int CABLE_BYTES_PER_SECOND = 3125;

    private final String source;
    private final String name;
    private final String about;
    private final String aboutOnMac;
    private final String aboutOnWindows;
    private final boolean midi;
    private final boolean sysex;
    private final boolean playsNotes;
    private final int port;
    private final int channel;
    private final double messagesPerSecond;
    private final double bytesPerSecond;
    private final ProfileProtocol.WordingFactory wordings;

    private Profile(JsonNode tree, String source, MessageTemplate.SiblingFiles files) throws FormatException {
        ProfileNode top = new ProfileNode(tree, source, "");
        ProfileProtocol protocol = check(top);
        this.source = source;
        name = Failures.oneLine(top.text("name", source));
        about = top.text("about", "");
        aboutOnMac = top.text("aboutOnMac", about);
        aboutOnWindows = top.text("aboutOnWindows", about);
        sysex = protocol.id().equals("dx7");
        midi = protocol.midi();
        playsNotes = midi || top.has("noteOn");
        port = top.whole("port", 1, 65_535, 0);
        channel = top.whole("channel", 1, 16, 1);
        messagesPerSecond = top.number("messagesPerSecond", 1, 100_000, 1000);
        bytesPerSecond = top.number("bytesPerSecond", 100, 1_000_000, CABLE_BYTES_PER_SECOND);
        wordings = protocol.reader().read(top, files);
    }

    /** Checks the heading and which fields there are, and returns the protocol. */
    private static ProfileProtocol check(ProfileNode top) throws FormatException {
        if (!top.text("format", "").equals(FORMAT)) {
            throw top.error("this is not a profile, which has \"format\": \"" + FORMAT + "\"");
        }
        int version = top.whole("version", 1, Integer.MAX_VALUE, VERSION);
        if (version > VERSION) {
            throw top.error("this is version " + version
                    + " of the format, from a newer Preset Atlas; this one reads up to version " + VERSION);
        }
        if (top.has("host")) {
            throw top.error("a profile cannot name a host: remove 'host', and give it when you connect");
        }
        ProfileProtocol protocol = ProfileProtocol.of(top);
        List<String> fields = new ArrayList<>(COMMON);
        fields.addAll(protocol.fields());
        top.allowOnly(fields);
        if (fields.contains("parameters") && top.list("parameters").isEmpty()) {
            throw top.error("'parameters' is missing or empty, so no preset could be sent");
        }
        return protocol;
    }

    /** The names of the profiles inside the jar, each of the form "builtin:ID". */
    public static List<String> shipped() {
        return ShippedProfiles.names();
    }

    /** Reads a file, or one of {@link #shipped}. */
    public static Profile load(String source) throws IOException {
        String advice = "give a file, or one of " + String.join(", ", shipped());
        if (source.startsWith(Builtins.PREFIX)) {
            if (!shipped().contains(source)) {
                throw new FormatException(source, "there is no such profile; " + advice);
            }
            return new Profile(ShippedProfiles.tree(source), source, ShippedProfiles::file);
        }
        Path file = Path.of(source);
        if (!Files.isRegularFile(file)) {
            throw new FormatException(source, "there is no such file; " + advice);
        }
        return new Profile(
                Json.read(small(file)), source, name -> Files.readAllBytes(small(file.resolveSibling(name))));
    }

    private static Path small(Path file) throws IOException {
        if (Files.size(file) > MAX_BYTES) {
            throw new FormatException(file.toString(), "a profile and its files may each have up to 1 MB");
        }
        return file;
    }

    public String name() {
        return name;
    }

    /** What to do at the synth's end, or empty. */
    public String about() {
        return about(System.getProperty("os.name", ""));
    }

    String about(String osName) {
        if (osName.startsWith("Mac")) {
            return aboutOnMac;
        }
        return osName.startsWith("Windows") ? aboutOnWindows : about;
    }

    /** Why this computer may not get its messages through, and what to do; or empty. It can be slow. */
    @API(status = INTERNAL)
    public Optional<String> obstacle() {
        return sysex ? MidiDevices.sysexObstacle() : Optional.empty();
    }

    /** Whether it needs a MIDI output, not a UDP port. */
    public boolean isMidi() {
        return midi;
    }

    /** False for something that only takes parameters, such as a mixer. */
    public boolean playsNotes() {
        return playsNotes;
    }

    /** The UDP port that the synth usually has. */
    public OptionalInt port() {
        return port == 0 ? OptionalInt.empty() : OptionalInt.of(port);
    }

    /** The MIDI channel that the synth usually has, from 1 to 16. */
    public int channel() {
        return channel;
    }

    /** How long the synth must be left alone after this message. */
    public long nanosAfter(Message message) {
        return (long) (1e9 * Math.max(1 / messagesPerSecond, message.midiBytes() / bytesPerSecond));
    }

    /**
     * Fits it to a schema.
     *
     * @param midiChannel from 1 to 16; OSC ignores it
     * @throws FormatException if it sends none of the schema's parameters, or cannot word one
     */
    public Wording wording(Schema schema, int midiChannel) throws FormatException {
        try {
            Wording wording = wordings.fit(schema, midiChannel);
            if (wording.unsent().size() == schema.size()) {
                throw new FormatException(
                        source,
                        "it is for another synth: it sends no parameter of '" + schema.name() + "', such as '"
                                + schema.parameter(0).id() + "'");
            }
            // A trial, so that a fault shows now and not in the middle of playing.
            wording.preset(schema.defaults());
            wording.start();
            return wording;
        } catch (IllegalArgumentException e) {
            throw new FormatException(source, Failures.describe(e));
        }
    }
}
