package presetatlas.host.process;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import presetatlas.preset.Preset;

/** What has gone wrong with one plug-in, so that no fault is waited for twice. Any number of threads may use it. */
final class FaultLog {
    private static final int MAX_REMEMBERED = 1024;

    /** A plug-in that has never played is given up after so many faults, of which a hang counts as several. */
    private static final int MAX_FAULTS = 24;

    private static final int HANG = 4;

    private final Map<Preset, String> causes = new LinkedHashMap<>();
    private boolean hasPlayed;
    private int faults;

    synchronized Optional<String> causeFor(Preset preset) {
        return Optional.ofNullable(causes.get(preset));
    }

    /** For a failure that is slow to come about, and would come about again. */
    synchronized void remember(Preset preset, String cause) {
        if (causes.size() >= MAX_REMEMBERED) {
            causes.remove(causes.keySet().iterator().next());
        }
        causes.put(preset, cause);
    }

    synchronized void played() {
        hasPlayed = true;
    }

    /** Counts a fault, and says whether the batch should end. A later batch gets as many tries again. */
    synchronized boolean isHopelessAfter(boolean hung) {
        faults += hung ? HANG : 1;
        boolean hopeless = !hasPlayed && faults >= MAX_FAULTS;
        faults = hopeless ? 0 : faults;
        return hopeless;
    }
}
