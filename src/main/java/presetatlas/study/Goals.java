package presetatlas.study;

import java.util.List;
import presetatlas.preset.Library;

/** The goals of a study, so that people can be given those of the simulated users. */
public final class Goals {
    private Goals() {}

    /**
     * Their indices in the library, ascending.
     *
     * @throws IllegalArgumentException as {@link Study#check} does
     */
    public static List<Integer> of(Study study, Library library) {
        return StudyRunner.chooseGoals(study, library);
    }
}
