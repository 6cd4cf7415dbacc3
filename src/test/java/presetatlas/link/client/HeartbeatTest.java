package presetatlas.link.client;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class HeartbeatTest {
    private final List<String> notices = new ArrayList<>();

    @Test
    void aQuickRestartIsMendedWithoutANotice() {
        Heartbeat heartbeat = new Heartbeat("here", notices::add);
        heartbeat.pinged();
        assertThat(heartbeat.answered()).isFalse();
        heartbeat.missed();
        assertThat(heartbeat.answered()).isTrue();
        assertThat(heartbeat.answered()).isFalse();
        assertThat(notices).isEmpty();
    }
}
