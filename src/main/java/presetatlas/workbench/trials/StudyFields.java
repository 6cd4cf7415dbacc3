package presetatlas.workbench.trials;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import presetatlas.format.AtomicFile;
import presetatlas.format.Failures;
import presetatlas.format.Release;
import presetatlas.preset.Library;
import presetatlas.study.Interfaces;
import presetatlas.study.Metrics;
import presetatlas.study.Plugins;
import presetatlas.study.Provenance;
import presetatlas.study.Study;
import presetatlas.study.StudyFile;
import presetatlas.workbench.Workbench;

/** A study's options as the user has typed them, with the reason for each that is refused. */
@API(status = INTERNAL)
public final class StudyFields {
    /** An option that the form shows. */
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

    private final Workbench bench;
    private final Map<Field, String> texts = new EnumMap<>(Field.class);
    private final Map<Field, String> problems = new EnumMap<>(Field.class);
    private final Map<Plugins, List<Path>> plugins = new LinkedHashMap<>();

    /** Holds the options of a study file that have no field. */
    private Study base = Study.builder().build();

    private Optional<Study> study = Optional.empty();

    StudyFields(Workbench bench) {
        this.bench = bench;
        fill(base);
        bench.watch(() -> bench.workspace().schema(), schema -> check());
    }

    private void fill(Study from) {
        base = from;
        texts.put(Field.INTERFACES, String.join(",", from.interfaces()));
        texts.put(Field.SIGMAS, from.sigmas().stream().map(StudyFields::plain).collect(Collectors.joining(", ")));
        texts.put(Field.SKILL, plain(from.skill()));
        texts.put(Field.THRESHOLD, plain(from.threshold()));
        texts.put(Field.METRIC, from.metric());
        texts.put(Field.ITERATIONS, String.valueOf(from.iterations()));
        texts.put(Field.REPEATS, String.valueOf(from.repeats()));
        texts.put(Field.GOALS, String.valueOf(from.goals()));
        texts.put(Field.SEED, String.valueOf(from.seed()));
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }

    public String text(Field field) {
        return texts.getOrDefault(field, "");
    }

    public void set(Field field, String text) {
        texts.put(field, text);
        check();
    }

    public boolean includes(String interfaceId) {
        return items(text(Field.INTERFACES)).contains(interfaceId);
    }

    public void include(String interfaceId, boolean wanted) {
        set(
                Field.INTERFACES,
                Interfaces.ids().stream()
                        .filter(id -> id.equals(interfaceId) ? wanted : includes(id))
                        .collect(Collectors.joining(",")));
    }

    /** Loads plug-in jars in the background and ticks their interfaces. They stay until the program ends. */
    public void addPlugins(List<Path> jars) {
        bench.jobs().run("Loading plug-ins", progress -> Plugins.load(jars), loaded -> {
            plugins.put(loaded, List.copyOf(jars));
            List<String> ids = loaded.ids();
            ids.forEach(id -> include(id, true));
            bench.notices().say("Added " + String.join(", ", ids) + " to the interfaces.");
        });
    }

    /** What has been loaded, in order, with its jars. */
    Map<Plugins, List<Path>> plugins() {
        return Collections.unmodifiableMap(plugins);
    }

    /** Why the field is refused, or empty. */
    public String problem(Field field) {
        return problems.getOrDefault(field, "");
    }

    /** The study, unless a field is refused. */
    public Optional<Study> study() {
        return study;
    }

    /** The options that only a study file can set, in words, or empty if they are the defaults. */
    public String otherOptions() {
        List<String> others = new ArrayList<>();
        if (base.scaling() != Study.builder().build().scaling()) {
            others.add(base.scaling().name().toLowerCase(Locale.ROOT) + " scaling");
        }
        if (base.goalInPca()) {
            others.add("the goal left in the PCA");
        }
        base.hyperparameters().forEach((name, value) -> others.add(name + " = " + plain(value)));
        return others.isEmpty() ? "" : "Also from the study file: " + String.join(", ", others) + ".";
    }

    private void check() {
        problems.clear();
        Study.Builder builder = base.toBuilder().renderers(bench.renderers());
        for (Field field : Field.values()) {
            attempt(field, () -> apply(field, text(field).strip(), builder));
        }
        study = Optional.empty();
        if (problems.isEmpty()) {
            attempt(Field.INTERFACES, () -> study = Optional.of(builder.build()));
        }
        bench.changed();
    }

    private void attempt(Field field, Runnable step) {
        try {
            step.run();
        } catch (IllegalArgumentException refusal) {
            problems.put(field, sentence(refusal));
        }
    }

    /** Shows why the study does not suit the library, until an option changes. */
    void refuse(IllegalArgumentException refusal) {
        problems.put(Field.GOALS, sentence(refusal));
        bench.changed();
    }

    private static String sentence(IllegalArgumentException refusal) {
        String cause = Failures.describe(refusal);
        return cause.substring(0, 1).toUpperCase(Locale.ROOT) + cause.substring(1) + ".";
    }

    private void apply(Field field, String text, Study.Builder builder) {
        switch (field) {
            case INTERFACES -> builder.interfaces(items(text));
            case SIGMAS ->
                builder.sigmas(items(text).stream()
                        .map(item -> number(item).doubleValue())
                        .toList());
            case SKILL -> builder.skill(number(text).doubleValue());
            case THRESHOLD -> builder.threshold(number(text).doubleValue());
            case METRIC -> {
                Metrics.of(text, bench.workspace().schema(), bench.renderers());
                builder.metric(text);
            }
            case ITERATIONS -> builder.iterations((int) whole(text, Integer.SIZE));
            case REPEATS -> builder.repeats((int) whole(text, Integer.SIZE));
            case GOALS -> builder.goals((int) whole(text, Integer.SIZE));
            case SEED -> builder.seed(whole(text, Long.SIZE));
        }
    }

    private static List<String> items(String text) {
        return Stream.of(text.split("[,;\\s]+")).filter(item -> !item.isEmpty()).toList();
    }

    private static BigDecimal number(String text) {
        try {
            return new BigDecimal(text);
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException(
                    text.isEmpty() ? "type a number" : "'" + text + "' is not a number, such as 0.3", e);
        }
    }

    private static long whole(String text, int bits) {
        if (!text.matches("[-+]?[0-9]+")) {
            throw new IllegalArgumentException(
                    text.isEmpty() ? "type a whole number" : "'" + text + "' is not a whole number");
        }
        if (new BigDecimal(text).toBigInteger().bitLength() >= bits) {
            throw new IllegalArgumentException("this number has too many digits");
        }
        return Long.parseLong(text);
    }

    /** Takes the options of a study file. One that cannot be read leaves the form as it was. */
    public void load(Path file) {
        Library library = bench.workspace().library();
        bench.jobs()
                .run(
                        "Loading the study",
                        progress -> {
                            StudyFile read = StudyFile.read(file);
                            if (read.libraryHash()
                                    .filter(hash -> !hash.equals(Provenance.hash(library)))
                                    .isPresent()) {
                                bench.notices()
                                        .say(
                                                "This study was saved with another library, so its results here will differ.");
                            }
                            return read.study();
                        },
                        loaded -> {
                            fill(loaded);
                            check();
                        });
    }

    /** Writes a study file, unless a field is refused. */
    public void save(Path file) {
        Library library = bench.workspace().library();
        study.ifPresent(design -> bench.jobs()
                .run(
                        "Saving the study",
                        progress -> {
                            AtomicFile.writeString(
                                    file,
                                    Provenance.of(design, library, Release.version())
                                            .text());
                            return "Saved the study as " + file.getFileName() + ".";
                        },
                        bench.notices()::say));
    }
}
