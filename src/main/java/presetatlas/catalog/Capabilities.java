package presetatlas.catalog;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import presetatlas.image.ImageFilter;
import presetatlas.preset.Schema;

/**
 * What can be done with the presets of a library. Views and commands ask this, rather than which synth it is of.
 *
 * @param canRender whether notes can be made offline, as for the map by sound, matching and WAV export
 * @param canPlayLive whether the bundled synth plays them from the keyboard
 * @param canPicture whether a preset's result is a picture
 */
@API(status = INTERNAL)
public record Capabilities(boolean canRender, boolean canPlayLive, boolean canPicture) {
    public static Capabilities of(Schema schema, Renderers renderers) {
        return new Capabilities(
                renderers.find(schema).isPresent(),
                Instruments.forSchema(schema).isPresent(),
                ImageFilter.accepts(schema));
    }

    /** Whether the presets are for the ear at all, if only on a synth that the user has yet to connect. */
    public boolean canSound() {
        return !canPicture;
    }

    /** The words that suit the library, such as "hear" or "see". */
    public String wording(String forSound, String forPicture) {
        return canSound() ? forSound : forPicture;
    }
}
