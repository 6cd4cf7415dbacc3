package presetatlas.workbench;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import org.apiguardian.api.API;

/** Registers what the Perform surfaces keep in a workspace. */
@API(status = INTERNAL)
public final class PerformParts implements StoredPartProvider {
    @Override
    public List<Part<?>> parts() {
        return List.of(AreaSheet.PART, ScoreJson.PART, GestureWork.PART);
    }
}
