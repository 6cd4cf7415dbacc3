package presetatlas.link.profile;

import java.util.List;
import java.util.Locale;
import presetatlas.format.FormatException;
import presetatlas.preset.Schema;

/**
 * A value of a profile's "protocol". A new one is a {@link Wording} and a line here.
 *
 * @param midi whether it needs a MIDI output, not a UDP port
 * @param fields those that it takes besides the fields of every profile
 */
record ProfileProtocol(String id, boolean midi, List<String> fields, WordingReader reader) {
    private static final List<ProfileProtocol> ALL = List.of(
            new ProfileProtocol("osc", false, OscWording.FIELDS, OscWording::read),
            new ProfileProtocol("midi", true, ControllerWording.FIELDS, (top, files) -> ControllerWording.read(top)),
            new ProfileProtocol("dx7", true, Dx7Wording.FIELDS, (top, files) -> Dx7Wording.read(top)));

    /** Reads and checks a protocol's own fields. */
    interface WordingReader {
        WordingFactory read(ProfileNode top, MessageTemplate.SiblingFiles files) throws FormatException;
    }

    /** Fits what was read to a schema. */
    interface WordingFactory {
        Wording fit(Schema schema, int midiChannel);
    }

    /** The one that a profile names. */
    static ProfileProtocol of(ProfileNode top) throws FormatException {
        String wanted = top.text("protocol", "").strip().toLowerCase(Locale.ROOT);
        for (ProfileProtocol protocol : ALL) {
            if (protocol.id.equals(wanted)) {
                return protocol;
            }
        }
        List<String> ids = ALL.stream().map(each -> '"' + each.id + '"').toList();
        int last = ids.size() - 1;
        throw top.error("'protocol' must be " + String.join(", ", ids.subList(0, last)) + " or " + ids.get(last));
    }
}
