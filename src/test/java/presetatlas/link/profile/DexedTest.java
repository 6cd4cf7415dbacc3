package presetatlas.link.profile;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import javax.sound.midi.ShortMessage;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import presetatlas.format.Builtins;
import presetatlas.format.dx7.Dx7Sysex;
import presetatlas.link.outbox.Outbox;
import presetatlas.preset.Preset;

/** Plays a stand-in that treats MIDI as Dexed's source does. */
class DexedTest {
    private static final int VALUES = 145;
    private static final int TRANSPOSE = 144;
    private static final List<Integer> LFO = List.of(137, 138, 141, 142);

    private final List<Preset> voices = Builtins.library("dx7").presets();
    private final Outbox outbox = new Outbox();
    private final DexedModel dexed = new DexedModel();
    private ProfileSender sender;

    private static final class DexedModel implements Transport {
        final byte[] data = new byte[VALUES];
        final List<Integer> down = new ArrayList<>();
        List<Byte> lfo = List.of();
        int cut;
        int messages;

        @Override
        public void send(Message message) {
            byte[] bytes = message.midi().getMessage();
            messages++;
            if (bytes.length == 163) {
                cut += down.size();
                down.clear();
                System.arraycopy(bytes, 6, data, 0, VALUES);
                lfo = lfoOf(data);
            } else if (bytes.length == 7) {
                data[bytes[3] << 7 | bytes[4]] = bytes[5];
            } else if ((bytes[0] & 0xF0) == ShortMessage.NOTE_ON) {
                down.add(bytes[1] + data[TRANSPOSE]);
            } else if ((bytes[0] & 0xF0) == ShortMessage.NOTE_OFF) {
                down.remove(Integer.valueOf(bytes[1] + data[TRANSPOSE]));
            }
        }

        @Override
        public void close() {}
    }

    private static List<Byte> lfoOf(byte[] data) {
        return LFO.stream().map(index -> data[index]).toList();
    }

    private static byte[] bytesOf(Preset voice) {
        return Arrays.copyOfRange(Dx7Sysex.voice(voice, 1), 6, 6 + VALUES);
    }

    /** The shipped profile's words, at a rate that takes no time. */
    @BeforeEach
    void connect(@TempDir Path folder) throws IOException {
        Path fast = Files.writeString(folder.resolve("fast.json"), """
                {"format": "preset-atlas-profile", "protocol": "dx7", "messagesPerSecond": 1e5, "bytesPerSecond": 1e6}
                """);
        var schema = voices.get(0).schema();
        Wording wording = Profile.load("builtin:dexed").wording(schema, 1);
        sender = new ProfileSender(Profile.load(fast.toString()), schema, wording, dexed, outbox::held);
    }

    private void send() throws IOException {
        sender.send(outbox.take());
    }

    @Test
    void whateverIsPlayedNoNoteIsCutOrStuckAndALoneNoteHasTheWholeVoice() throws IOException {
        Random random = new Random(15);
        Preset voice = voices.get(0);
        outbox.preset(voice);
        int lone = 0;
        for (int step = 0; step < 300; step++) {
            if (random.nextBoolean()) {
                voice = voices.get(random.nextInt(voices.size())).with("transpose", random.nextInt(25) - 12);
                outbox.preset(voice);
            }
            BitSet before = outbox.held();
            int key = 60 + random.nextInt(3);
            if (random.nextBoolean()) {
                outbox.note(key, before.get(key) ? 0 : 100);
            }
            send();
            assertThat(dexed.down).hasSize(outbox.held().cardinality());
            assertThat(dexed.data).startsWith(Arrays.copyOf(bytesOf(voice), TRANSPOSE));
            if (before.isEmpty() || outbox.held().isEmpty()) {
                assertThat(dexed.data).isEqualTo(bytesOf(voice));
            }
            if (before.isEmpty() && !outbox.held().isEmpty()) {
                assertThat(dexed.lfo).isEqualTo(lfoOf(bytesOf(voice)));
                lone++;
            }
        }
        sender.finish();
        assertThat(dexed.down).isEmpty();
        assertThat(dexed.cut).isZero();
        assertThat(lone).isGreaterThan(10);
    }

    @Test
    void anAuditionThatIsStruckAgainTakesOneDump() throws IOException {
        outbox.preset(voices.get(0));
        outbox.note(60, 100);
        send();
        dexed.messages = 0;
        outbox.note(60, 0);
        outbox.preset(voices.get(9));
        outbox.note(60, 100);
        send();
        assertThat(dexed.messages).isEqualTo(3);
        assertThat(dexed.data).isEqualTo(bytesOf(voices.get(9)));
    }
}
