package presetatlas.link;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import presetatlas.catalog.Instruments;

class ObservedServerTest {
    @Test
    void anObserverHearsOfEachMessageInOrder() throws Exception {
        BlockingQueue<String> heard = new LinkedBlockingQueue<>();
        try (SynthServer synth = SynthServer.at(Addresses.of(Addresses.LOOPBACK, 0))
                        .silent()
                        .observedBy(heard::add)
                        .start(notice -> {});
                SynthLink link = OscSynthLink.connect(synth.address(), notice -> {})) {
            link.preset(Instruments.byId("fm6").schema().defaults());
            link.note(60, 100);
            List<String> addresses = new ArrayList<>();
            while (!addresses.contains("/synth/note") && addresses.size() < 50) {
                addresses.add(heard.poll(1, TimeUnit.MINUTES));
            }
            assertThat(addresses).containsSubsequence("/synth/preset", "/synth/note");
        }
    }
}
