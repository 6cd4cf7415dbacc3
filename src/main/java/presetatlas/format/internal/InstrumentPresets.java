package presetatlas.format.internal;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.util.List;
import java.util.ServiceLoader;
import org.apiguardian.api.API;
import presetatlas.preset.Library;
import presetatlas.progress.Progress;

/**
 * Reads and writes the presets that only a running plug-in can. Hosting comes after this package, and so offers its
 * one implementation through {@code META-INF/services}.
 */
@API(status = INTERNAL)
public interface InstrumentPresets {
    /** What stands before an installed instrument's name where a file could be named. */
    String PREFIX = "instrument:";
    /** The metadata key of the file from which the plug-in took a preset, if it is known. */
    String FILE = "_file";

    static InstrumentPresets provided() {
        return ServiceLoader.load(InstrumentPresets.class, InstrumentPresets.class.getClassLoader())
                .findFirst()
                .orElseThrow();
    }

    /** @param source {@link #PREFIX} and a name */
    Library read(String source, Notes notes, Progress progress) throws IOException;

    /** A writer for each form that a DAW loads. Asking what they accept runs no plug-in. */
    List<FormatWriter> writers();
}
