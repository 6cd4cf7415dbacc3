package presetatlas.link.osc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static presetatlas.testing.Programs.await;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.nio.channels.DatagramChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import presetatlas.link.Addresses;
import presetatlas.link.remote.RemotePort;
import presetatlas.testing.Programs;

class OscListenerTest {
    private final List<String> warnings = new CopyOnWriteArrayList<>();
    private final List<String> heard = new CopyOnWriteArrayList<>();
    private final AtomicReference<Instant> clock = new AtomicReference<>(Instant.now());

    private OscListener listen() throws IOException {
        OscListener listener =
                OscListener.bind(Addresses.of("", 0), new WarningThrottle(warnings::add, () -> 0), clock::get);
        listener.start((message, replies) -> {
            heard.add(message.getAddress());
            replies.accept(message);
        });
        return listener;
    }

    private static void assumeIpv6() throws IOException {
        assumeTrue(NetworkInterface.getByInetAddress(InetAddress.getAllByName("::1")[0]) != null, "there is no ::1");
    }

    private static DatagramSocket sent(String host, int port, byte[] packet) throws IOException {
        DatagramSocket socket = new DatagramSocket(Addresses.of(host, 0));
        socket.setSoTimeout(60_000);
        socket.connect(Addresses.of(host, port));
        socket.send(new DatagramPacket(packet, packet.length));
        return socket;
    }

    private static List<InetSocketAddress> bound(ListeningSockets sockets) throws IOException {
        List<InetSocketAddress> addresses = new ArrayList<>();
        for (DatagramChannel channel : sockets.channels()) {
            addresses.add((InetSocketAddress) channel.getLocalAddress());
        }
        return addresses;
    }

    @Test
    void theDefaultIsBothLoopbacksAndNothingElseAndClosingFreesBoth() throws IOException {
        assumeIpv6();
        ListeningSockets sockets = ListeningSockets.bind(Addresses.of("", 0), warnings::add);
        int port = sockets.address().getPort();
        try (sockets) {
            assertThat(bound(sockets)).containsExactly(Addresses.of("127.0.0.1", port), Addresses.of("::1", port));
        }
        assertThat(sockets.channels()).noneMatch(DatagramChannel::isOpen);
        try (ListeningSockets named = ListeningSockets.bind(Addresses.of("::1", 0), warnings::add)) {
            assertThat(named.channels()).hasSize(1);
        }
        assertThat(warnings).isEmpty();
    }

    @Test
    void aPortTakenOnlyOnIpv6CostsAWarning() throws IOException {
        assumeIpv6();
        try (ListeningSockets other = ListeningSockets.bind(Addresses.of("", 0), warnings::add)) {
            other.channels().get(0).close();
            try (ListeningSockets sockets = ListeningSockets.bind(other.address(), warnings::add)) {
                assertThat(bound(sockets)).containsExactly(other.address());
            }
        }
        assertThat(warnings).singleElement().asString().contains("::1", "127.0.0.1");
    }

    @Test
    void aTimedMessageIsAnsweredOnTheLoopbackThatItCameBy() throws Exception {
        assumeIpv6();
        byte[] ping = Packets.packet("/ping");
        byte[] timed = Packets.bundleAt(TimedMessages.tag(clock.get().plusSeconds(30)), ping);
        try (OscListener listener = listen();
                DatagramSocket four = sent("127.0.0.1", listener.address().getPort(), timed);
                DatagramSocket six = sent("::1", listener.address().getPort(), timed)) {
            await("both packets", () -> listener.handled() == 2);
            assertThat(heard).isEmpty();
            clock.set(clock.get().plusSeconds(30));
            for (DatagramSocket socket : List.of(four, six)) {
                DatagramPacket reply = new DatagramPacket(new byte[ping.length], ping.length);
                socket.receive(reply);
                assertThat(reply.getData()).isEqualTo(ping);
            }
        }
    }

    @Test
    void theRemoteHearsIpv6() throws Exception {
        assumeIpv6();
        try (RemotePort remote = RemotePort.open(Addresses.of("", 0), () -> 0, () -> {})) {
            sent("::1", remote.address().getPort(), Packets.packet("/atlas/map", 0.5f, 0.5f))
                    .close();
            await("the message", () -> remote.messages() == 1);
            assertThat(remote.problem()).isEmpty();
        }
    }

    @Test
    void liblosTagsWaitForTheClock(@TempDir Path folder) throws Exception {
        Programs.assumeInstalled("oscsendfile", "liblo-tools");
        // It tags each line with its own start, plus the line's distance from the first.
        Path score = Files.writeString(folder.resolve("score"), "00000001.00000000 /a i 1\n00000001.10000000 /b i 2\n");
        clock.set(Instant.now().minusSeconds(1));
        try (OscListener listener = listen()) {
            Process sender = Programs.start(
                    new ProcessBuilder(
                            "oscsendfile", "127.0.0.1", "" + listener.address().getPort(), score.toString()),
                    folder.resolve("log"));
            try {
                await("both bundles", () -> listener.handled() == 2);
            } finally {
                Programs.stop(sender);
            }
            assertThat(heard).doesNotContain("/b");
            clock.set(Instant.now().plusSeconds(1));
            await("their time", () -> heard.size() == 2);
            assertThat(heard).containsExactly("/a", "/b");
        }
    }
}
