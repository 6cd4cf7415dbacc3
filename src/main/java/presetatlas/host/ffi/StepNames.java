package presetatlas.host.ffi;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Collection;
import java.util.Set;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/** Tells a list of choices from a count, by how a plug-in shows each step. JUCE, for one, marks neither. */
@API(status = INTERNAL)
public final class StepNames {
    private static final Pattern NUMBER = Pattern.compile("[-+−]?\\.?\\d.*", Pattern.DOTALL);

    private StepNames() {}

    /** Each step has a name of its own, and the plug-in has marked them as a list or not all of them are numbers. */
    public static boolean isList(Collection<String> names, boolean marked) {
        return !names.contains("")
                && Set.copyOf(names).size() == names.size()
                && (marked || names.stream().anyMatch(name -> !NUMBER.matcher(name).matches()));
    }
}
