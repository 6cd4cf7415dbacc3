package presetatlas.link.osc;

import static org.assertj.core.api.Assertions.assertThat;
import static presetatlas.testing.Programs.await;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import presetatlas.link.Addresses;
import presetatlas.testing.OscSender;

class PacketQueueTest {
    @Test
    void packetsWaitInOrderWhileTheHandlerIsBusy() throws Exception {
        int count = 12_000;
        List<Object> heard = new ArrayList<>();
        CompletableFuture<Void> busy = new CompletableFuture<>();
        try (OscListener listener = OscListener.bind(Addresses.of("", 0), new WarningThrottle(notice -> {}, () -> 0));
                OscSender sender = new OscSender(listener.address().getPort())) {
            listener.start((message, replies) -> {
                busy.join();
                heard.addAll(message.getArguments());
            });
            try {
                for (int i = 1; i <= count; i++) {
                    sender.send("/value " + i);
                    int sent = i;
                    if (sent % 150 == 0) {
                        await("the packets to be taken", () -> listener.received() == sent);
                    }
                }
            } finally {
                busy.complete(null);
            }
            await("all to be handled", () -> listener.handled() == count);
        }
        assertThat(heard).isEqualTo(IntStream.rangeClosed(1, count).boxed().toList());
    }

    @Test
    void aFullBacklogTakesNoMoreUntilThereIsRoomOrItCloses() throws InterruptedException {
        PacketQueue queue = new PacketQueue();
        PacketQueue.Packet packet = new PacketQueue.Packet(Addresses.of("", 1), ByteBuffer.allocate(60_000));
        int fitting = PacketQueue.MAX_BYTES / packet.cost();
        AtomicInteger added = new AtomicInteger();
        Thread adder = new Thread(() -> {
            while (added.get() < fitting + 2) {
                queue.add(packet);
                added.incrementAndGet();
            }
        });
        adder.setDaemon(true);
        adder.start();
        await("a full backlog", () -> added.get() == fitting && adder.getState() == Thread.State.WAITING);
        assertThat(queue.take(0)).isSameAs(packet);
        await("one more", () -> added.get() == fitting + 1);
        queue.close();
        await("the end", () -> !adder.isAlive());
        assertThat(queue.take(Long.MAX_VALUE)).isNull();
    }
}
