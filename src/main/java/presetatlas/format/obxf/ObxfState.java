package presetatlas.format.obxf;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import org.apiguardian.api.API;
import presetatlas.format.FormatException;
import presetatlas.format.internal.Kept;
import presetatlas.preset.Preset;

/** A preset as OB-Xf's plug-in saves it in a song. */
@API(status = INTERNAL)
public final class ObxfState {
    public static final String SCHEMA_ID = NormalisedValues.ID;

    private ObxfState() {}

    public static byte[] of(Preset preset) throws IOException {
        return Fxp.parse(ObxfWriter.encode(preset), Kept.place(preset)).asState();
    }

    /** The values in a state. Those that it lacks, as an older OB-Xf's does, are taken from {@code others}. */
    public static Preset valuesIn(byte[] state, Preset others) throws FormatException {
        Fxp patch = Fxp.inState(state, "the state");
        return others.withValues(others.schema().parameters().stream()
                .mapToDouble(parameter -> patch.attributes().containsKey(parameter.id())
                        ? NormalisedValues.value(parameter, patch)
                        : others.value(parameter.id()))
                .toArray());
    }
}
