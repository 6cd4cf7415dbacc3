package presetatlas.link.outbox;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import presetatlas.preset.Preset;

/** What to send, in this order. {@code afresh} means that nothing is known of the synth's state. */
@API(status = INTERNAL)
public record OutboxBatch(
        boolean afresh,
        boolean panic,
        @Nullable Preset preset,
        @Nullable Double bend,
        List<KeyEvent> keys,
        List<VoiceEvent> voices) {}
