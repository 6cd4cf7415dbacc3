package presetatlas.synth;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;
import presetatlas.preset.Preset;

/** A {@link Renderer} has failed. The message is for the user: it names the renderer, the preset and the cause. */
@API(status = STABLE, since = "0.3.0")
public final class RenderException extends RuntimeException {
    private final boolean ofOnePreset;
    private final String reason;

    /** The renderer cannot play this preset, though it may play others. */
    public RenderException(Renderer renderer, Preset preset, String cause) {
        super(renderer.id() + " cannot play '" + preset.name() + "': " + cause);
        ofOnePreset = true;
        reason = cause;
    }

    /** The renderer cannot play anything. */
    public RenderException(Renderer renderer, String cause) {
        super(renderer.id() + " cannot play: " + cause);
        ofOnePreset = false;
        reason = cause;
    }

    boolean isOfOnePreset() {
        return ofOnePreset;
    }

    String reason() {
        return reason;
    }
}
