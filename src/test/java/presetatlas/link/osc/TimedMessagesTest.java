package presetatlas.link.osc;

import static org.assertj.core.api.Assertions.assertThat;
import static presetatlas.link.osc.Packets.bundle;
import static presetatlas.link.osc.Packets.bundleAt;
import static presetatlas.link.osc.Packets.packet;
import static presetatlas.link.osc.TimedMessages.SECOND;

import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import presetatlas.link.Addresses;

class TimedMessagesTest {
    private final List<String> heard = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final OscCodec codec = new OscCodec();
    private final TimedMessages timed = new TimedMessages(
            (message, sender) -> heard.add(message.getAddress()), new WarningThrottle(warnings::add, () -> 0));
    private Instant start = Instant.parse("2026-01-01T00:00:00Z");

    private void at(long millis, byte[]... packets) {
        timed.advanceTo(start.plusMillis(millis));
        for (byte[] packet : packets) {
            codec.decodeTagged(
                    ByteBuffer.wrap(packet), (message, tag) -> timed.accept(message, tag, Addresses.of("", 1)));
        }
    }

    private long tag(long millis) {
        return TimedMessages.tag(start.plusMillis(millis));
    }

    @Test
    void tagsCountFrom1900AsNtpDoes() {
        assertThat(TimedMessages.tag(Instant.ofEpochMilli(500))).isEqualTo(0x83AA7E80_80000000L);
    }

    @ParameterizedTest
    @ValueSource(strings = {"2026-01-01T00:00:00Z", "2036-02-07T06:28:15.500Z"})
    void messagesLeaveByTagThenByArrivalAndNeverEarly(String date) {
        start = Instant.parse(date);
        int[] due = new Random(7).ints(400, 1, 40).map(step -> 25 * step).toArray();
        for (int i = 0; i < due.length; i++) {
            at(0, bundleAt(tag(due[i]), packet("/" + i)));
        }
        assertThat(timed.nanosToNext(start)).isBetween(24_999_999L, 25_000_001L);
        for (int millis = 0; millis < 1000; millis++) {
            int now = millis;
            at(now);
            assertThat(heard)
                    .hasSize((int) IntStream.of(due).filter(time -> time <= now).count());
        }
        assertThat(heard)
                .isEqualTo(IntStream.range(0, due.length)
                        .boxed()
                        .sorted(Comparator.comparing(i -> due[i]))
                        .map(i -> "/" + i)
                        .toList());
    }

    @Test
    void whatHasNoTimeAheadDoesNotWait() {
        at(
                0,
                bundleAt(tag(5), packet("/later"), packet("/tuio/2Dcur")),
                packet("/plain"),
                bundle(packet("/now")),
                bundleAt(tag(-5), packet("/late")),
                bundleAt(0, packet("/zero")),
                bundleAt(12 * SECOND, packet("/uptime")));
        assertThat(heard).containsExactly("/tuio/2Dcur", "/plain", "/now", "/late", "/zero", "/uptime");
        assertThat(warnings).isEmpty();
    }

    @Test
    void anInnerBundleMayBeLaterThanItsOuterButNotEarlier() {
        at(0, bundleAt(tag(10), bundleAt(tag(20), packet("/c")), bundleAt(tag(5), packet("/a")), bundle(packet("/b"))));
        at(9);
        assertThat(heard).isEmpty();
        at(19);
        assertThat(heard).containsExactly("/a", "/b");
        at(20);
        assertThat(heard).endsWith("/c");
    }

    @Test
    void aPanicDropsWhatCameBeforeItButNotWhatFollows() {
        at(0, bundleAt(tag(10), packet("/a")), packet(SynthProtocol.PANIC), bundleAt(tag(90), packet("/b")));
        at(20, bundleAt(tag(50), packet(SynthProtocol.PANIC), packet("/c")), bundleAt(tag(90), packet("/d")));
        at(100);
        assertThat(heard).containsExactly(SynthProtocol.PANIC, SynthProtocol.PANIC, "/c", "/d");
    }

    @Test
    void theHorizonAndTheRoomAreBoundedAndRoomComesBack() {
        at(0, bundleAt(tag(60_001), packet("/far")), bundleAt(tag(60_000), packet("/near")));
        at(70_000);
        assertThat(heard).containsExactly("/near");
        assertThat(warnings).singleElement().asString().contains("/far", "60 s ahead");
        for (int round = 1; round <= 2; round++) {
            heard.clear();
            byte[] note = bundleAt(tag(70_000 + round), packet(SynthProtocol.NOTE, 60, 100));
            for (int i = 0; i < 17_000; i++) {
                at(70_000 + round - 1, note);
            }
            at(70_000 + round);
            assertThat(heard.size()).isBetween(16_000, 16_999);
        }
        assertThat(warnings).hasSize(2).last().asString().contains("too many");
    }
}
