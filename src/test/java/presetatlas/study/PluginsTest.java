package presetatlas.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import presetatlas.preset.Metric;
import presetatlas.preset.Parameter;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;
import presetatlas.space.Scaling;
import presetatlas.testing.Jars;
import presetatlas.testing.Samples;

class PluginsTest {
    private static final Task TASK =
            Task.of(Samples.randomLibrary(Samples.MIXED, 12, 1), 0, Metric.L1, false, Scaling.WEIGHTED, false);

    @TempDir
    static Path folder;

    private static Path examples;

    @BeforeAll
    static void buildTheExamples() throws Exception {
        Files.writeString(folder.resolve("Faulty.java"), """
                import presetatlas.study.*;
                public class Faulty implements InterfacePlugin {
                    public String id() { return "faulty"; }
                    public String description() { return ""; }
                    public Panel open(Setup setup) { throw new IllegalStateException("no luck"); }
                    public static class Taken extends Faulty { public String id() { return "workflow"; } }
                    public static class Odd extends Faulty { public String id() { return "a,b"; } }
                    public static class Unborn extends Faulty { public Unborn() { open(null); } }
                }
                """);
        examples = Jars.examples(folder, folder.resolve("Faulty.java"));
    }

    private static List<Path> listing(String provider) throws IOException {
        Path resources = Files.createTempDirectory(folder, "resources");
        Path services = Files.createDirectories(resources.resolve("META-INF/services"));
        Files.writeString(services.resolve(InterfacePlugin.class.getName()), provider);
        return List.of(Jars.of(folder, resources.getFileName() + ".jar", resources));
    }

    private static double[] errors(String id, Map<String, Double> hyperparameters) {
        return TASK.attempt(id, UserModel.of(0), 1, hyperparameters).run(40, () -> {});
    }

    @Test
    void theExamplesLowerTheErrorRepeatablyAndGoWhenClosed() throws IOException {
        try (Plugins plugins = Plugins.load(List.of(examples))) {
            assertThat(plugins.ids()).containsExactly("gallery", "blend-lenders");
            assertThat(Interfaces.ids()).endsWith("gallery", "blend-lenders");
            for (String id : plugins.ids()) {
                assertThat(Study.builder().interfaces(List.of(id)).build().mayListen())
                        .isTrue();
                double[] errors = errors(id, Map.of());
                assertThat(errors).isEqualTo(errors(id, Map.of()));
                assertThat(errors[40]).isLessThan(0.8 * errors[0]);
                assertThat(errors(id, Map.of("rate", 0.0, "share", 0.0))[40]).isGreaterThan(errors[40]);
            }
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> Plugins.load(List.of(examples)))
                    .withMessageContaining("'gallery' is taken by example.Gallery in " + examples);
        }
        assertThat(Interfaces.ids()).doesNotContain("gallery");
    }

    @Test
    void badJarsAreRefusedByNameAndLeaveNothingLoaded() throws IOException {
        Map<String, String> causes = Map.of(
                "Faulty$Taken", "taken by a built-in interface",
                "Faulty$Odd", "not 'a,b'",
                "Faulty$Unborn", "no luck (Faulty.java:5)",
                "Absent", "Absent not found",
                "", "has no plug-in");
        for (Map.Entry<String, String> each : causes.entrySet()) {
            Path jar = listing(each.getKey()).get(0);
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> Plugins.load(List.of(examples, jar)))
                    .withMessageContainingAll(jar.toString(), each.getValue());
        }
        assertThatIOException()
                .isThrownBy(() -> Plugins.load(List.of(folder.resolve("Faulty.java"))))
                .withMessageContaining("Faulty.java: cannot be read as a jar");
        assertThat(Interfaces.ids()).doesNotContain("gallery");
    }

    @Test
    void aPluginThatThrowsIsNamedWithItsLine() throws IOException {
        try (Plugins plugins = Plugins.load(listing("Faulty"))) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> errors(plugins.ids().get(0), Map.of()))
                    .withMessageContainingAll("'faulty' (Faulty in ", "iteration 0: no luck (Faulty.java:5)");
        }
    }

    @Test
    void aPluginThatBreaksTheRulesIsToldWhich() {
        Preset alien = Schema.of(
                        "alien",
                        "Alien",
                        List.of(Parameter.continuous("x", 0, 1).build()))
                .defaults();
        refused(opening(setup -> null), "null in place of a panel");
        refused(opening(setup -> new KnobPanel(setup.picked().get(1), Panel.Order.BEST)), "Setup.start()");
        refused(opening(setup -> new KnobPanel(alien, Panel.Order.BEST)), "a preset for " + alien.schema());
        refused(InterfaceType.blend("x", "", values -> null, List.of(), true, "X"), "null in place of a generator");
        refused(
                InterfaceType.blend("x", "", values -> request -> List.of(), List.of(), true, "X"),
                "offer 2 presets, not 0");
    }

    private static InterfaceType opening(Function<Setup, Panel> opener) {
        return new InterfaceType("x", "", opener, List.of(), true, true, "X");
    }

    private static void refused(InterfaceType type, String cause) {
        assertThatIllegalArgumentException()
                .isThrownBy(
                        () -> TASK.attempt(type, UserModel.of(0), 1, Map.of()).step())
                .withMessageContainingAll("(X) failed at iteration", cause);
    }
}
