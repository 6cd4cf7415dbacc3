package presetatlas.link.outbox;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A voice started or changed or, without a tone, released. */
@API(status = INTERNAL)
public record VoiceEvent(int id, @Nullable VoiceTone tone) {}
