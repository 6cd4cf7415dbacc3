package presetatlas.format.dx7;

import java.util.Arrays;
import java.util.Optional;
import presetatlas.format.FormatException;

/** Voices one after another from {@code start} on, with no system exclusive around them. */
final class HeaderlessVoices implements VoiceSource {
    private static final int VOICES_SAMPLED = 256;
    private static final int MIN_IF_RAGGED = 4;

    private final byte[] bytes;
    private final int start;
    private final VoiceLayout layout;

    private HeaderlessVoices(byte[] bytes, int start, VoiceLayout layout) {
        this.bytes = bytes;
        this.start = start;
        this.layout = layout;
    }

    static Optional<VoiceSource> of(byte[] bytes) {
        for (VoiceLayout layout : VoiceLayout.values()) {
            HeaderlessVoices all = new HeaderlessVoices(bytes, 0, layout);
            // What is over from whole banks is a librarian's header, unless it begins with a voice.
            int over = bytes.length % (VoiceBytes.IN_BANK * layout.size());
            HeaderlessVoices banks = new HeaderlessVoices(bytes, over, layout);
            if (over > 0 && banks.isLikely() && (over % layout.size() != 0 || !all.beginsWithSlot())) {
                return Optional.of(banks);
            }
            if (all.isLikely()) {
                return Optional.of(all);
            }
        }
        return Optional.empty();
    }

    private boolean beginsWithSlot() {
        return layout.hasLikelyValues(bytes, start) || layout.isBlank(bytes, start);
    }

    private int count() {
        return (bytes.length - start) / layout.size();
    }

    private int rest() {
        return (bytes.length - start) % layout.size();
    }

    /** With no header to go by, most of the first records that are not blank must look like voices. */
    private boolean isLikely() {
        int sampled = Math.min(VOICES_SAMPLED, count());
        int likely = 0;
        int unlikely = 0;
        for (int i = 0; i < sampled && 2 * unlikely < sampled; i++) {
            int at = start + i * layout.size();
            if (layout.isLikely(bytes, at)) {
                likely++;
            } else if (!layout.isBlank(bytes, at)) {
                unlikely++;
            }
        }
        return likely > unlikely && (rest() == 0 || likely + unlikely >= MIN_IF_RAGGED);
    }

    @Override
    public void addTo(FoundVoices found) throws FormatException {
        found.requireRoom(count());
        if (layout == VoiceLayout.PACKED) {
            found.addPacked(Arrays.copyOfRange(bytes, start, bytes.length), bytes.length - start);
        } else {
            for (int i = 0; i < count(); i++) {
                found.add(layout.unpacked(bytes, start + i * layout.size()));
            }
        }
        if (rest() != 0) {
            found.warnCutShort("the last voice is cut short, at " + rest() + " of " + layout.size() + " bytes; "
                    + FoundVoices.wholeVoices(count()));
        }
    }
}
