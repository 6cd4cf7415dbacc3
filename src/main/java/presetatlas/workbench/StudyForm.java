package presetatlas.workbench;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import presetatlas.study.Study;
import presetatlas.workbench.trials.StudyFields;

/** @deprecated It forwards to {@link StudyFields}, and is kept for programs written against 0.2.0. */
@Deprecated(since = "0.3.0")
public final class StudyForm {

    final StudyFields real;

    private StudyForm(StudyFields real) {
        this.real = real;
    }

    static StudyForm around(StudyFields real) {
        return Forwards.to(real, StudyForm.class, StudyForm::new);
    }

    public String text(Field field) {
        return real.text(StudyFields.Field.valueOf(field.name()));
    }

    public void set(Field field, String text) {
        real.set(StudyFields.Field.valueOf(field.name()), text);
    }

    public boolean includes(String interfaceId) {
        return real.includes(interfaceId);
    }

    public void include(String interfaceId, boolean wanted) {
        real.include(interfaceId, wanted);
    }

    public void addPlugins(List<Path> jars) {
        real.addPlugins(jars);
    }

    public String problem(Field field) {
        return real.problem(StudyFields.Field.valueOf(field.name()));
    }

    public Optional<Study> study() {
        return real.study();
    }

    public String otherOptions() {
        return real.otherOptions();
    }

    public void load(Path file) {
        real.load(file);
    }

    public void save(Path file) {
        real.save(file);
    }

    /** Stands for {@link StudyFields.Field}. */
    public enum Field {
        INTERFACES,
        SIGMAS,
        SKILL,
        THRESHOLD,
        METRIC,
        ITERATIONS,
        REPEATS,
        GOALS,
        SEED
    }
}
