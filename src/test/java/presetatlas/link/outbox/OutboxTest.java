package presetatlas.link.outbox;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class OutboxTest {
    private final Outbox outbox = new Outbox();

    @Test
    void keepsATapAndARepeatedNote() {
        outbox.note(60, 100);
        outbox.note(60, 0);
        assertThat(outbox.take().keys()).containsExactly(new KeyEvent(60, 100), new KeyEvent(60, 0));
        outbox.note(60, 100);
        outbox.note(60, 0);
        outbox.note(60, 90);
        assertThat(outbox.take().keys()).containsExactly(new KeyEvent(60, 0), new KeyEvent(60, 90));
    }

    @Property(seed = "1")
    void theSynthEndsWithTheKeysThatThePlayerHolds(@ForAll List<@IntRange(max = 14) Integer> moves) {
        int[] player = new int[4];
        int[] synth = new int[4];
        Outbox box = new Outbox();
        for (int move : moves) {
            switch (move) {
                case 12 -> deliver(box.take(), synth);
                case 13 -> box.repeatAll();
                case 14 -> {
                    box.panic();
                    player = new int[4];
                }
                default -> {
                    box.note(move % 4, move / 4);
                    player[move % 4] = move / 4;
                }
            }
        }
        deliver(box.take(), synth);
        assertThat(synth).isEqualTo(player);
    }

    private static void deliver(OutboxBatch batch, int[] synth) {
        assertThat(batch.keys()).hasSizeLessThanOrEqualTo(2 * synth.length);
        for (int key = 0; batch.panic() && key < synth.length; key++) {
            synth[key] = 0;
        }
        batch.keys().forEach(event -> synth[event.key()] = event.velocity());
    }
}
