package presetatlas.workbench.perform;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import org.apiguardian.api.API;
import presetatlas.workbench.StoredPart;
import presetatlas.workbench.StoredPartProvider;

/** Registers what the Perform surfaces keep in a workspace. */
@API(status = INTERNAL)
public final class PerformParts implements StoredPartProvider {
    @Override
    public List<StoredPart<?>> parts() {
        return List.of(StoredAreas.PART, ScoreJson.PART, StoredGestures.PART);
    }
}
