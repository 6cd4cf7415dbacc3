package presetatlas.released;

import static org.apiguardian.api.API.Status.INTERNAL;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import org.apiguardian.api.API;
import org.junit.jupiter.api.Test;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Holds the program to promises.txt, which docs/architecture.md says how to renew at a release. */
public class ReleasedTest {
    @Test
    void releasedClassesAndCommandsStillWork() throws IOException, URISyntaxException {
        assertThat(released().owners()).contains("preset.Preset", "atlas map");
        assertThat(released().brokenBy(Promises.ofProgram(true))).isEmpty();
    }

    @Test
    void everyNewPublicClassSaysWhetherItIsOffered() throws IOException, URISyntaxException {
        Set<String> released = released().owners();
        assertThat(ClassOffers.offeredClasses().stream()
                        .filter(type -> !ClassOffers.isMarked(type))
                        .map(ClassOffers::name)
                        .filter(name -> !released.contains(name)))
                .as("new public classes without @API(status = INTERNAL) or @API(status = STABLE)")
                .isEmpty();
    }

    @Test
    void nothingOfferedNamesAnInternalClass() throws IOException, URISyntaxException {
        assertThat(ClassOffers.offeredClasses().stream().flatMap(ClassOffers::leaks))
                .isEmpty();
        assertThat(ClassOffers.leaks(Leaky.class))
                .containsExactly(
                        "released.ReleasedTest$Leaky: abstract all(): List<? extends released.ReleasedTest$Hidden>");
    }

    @Test
    void whatIsMarkedInternalIsNotPromisedAndCannotHideAReleasedOffer() {
        assertThat(ClassOffers.of(Withdrawn.class, false)).noneMatch(line -> line.contains("names()"));
        assertThat(broken(Old.class, Withdrawn.class)).containsExactly("it: names(): List<String> has gone");
    }

    private static Promises released() throws IOException {
        try (InputStream file = ReleasedTest.class.getResourceAsStream("promises.txt")) {
            return Promises.parse(new String(file.readAllBytes(), StandardCharsets.UTF_8));
        }
    }

    @Test
    void aClassMayGrowButNotNarrow() {
        assertThat(broken(Old.class, Wider.class)).isEmpty();
        assertThat(broken(Old.class, Narrower.class))
                .containsExactlyInAnyOrder(
                        "it: class is now final",
                        "it: is Cloneable has gone",
                        "it: new() is now protected",
                        "it: size: int is now final",
                        "it: names(): List<String> has gone",
                        "it: save(): void has gone");
    }

    @Test
    void anInterfaceMayGainOnlyMethodsWithBodies() {
        assertThat(broken(Plugin.class, WithDefault.class)).isEmpty();
        assertThat(broken(Plugin.class, WithDuty.class)).containsExactly("it: run(): void is now abstract");
    }

    @Test
    void aCommandMayGainOnlyOptionsThatCanBeLeftOut() {
        Promises old = command(OptionSpec.builder("-o", "--output").type(String.class));
        assertThat(old.brokenBy(command(
                        OptionSpec.builder("-o", "--output").type(String.class), OptionSpec.builder("--quiet"))))
                .isEmpty();
        assertThat(old.brokenBy(command(
                        OptionSpec.builder("--output").type(String.class),
                        OptionSpec.builder("--seed").type(int.class).required(true))))
                .containsExactly("it: -o VALUE has gone", "it: --seed VALUE is now required");
        assertThat(old.brokenBy(new Promises())).containsExactly("it has gone");
    }

    private static List<String> broken(Class<?> before, Class<?> after) {
        return Promises.parse(
                        new Promises().add("it", ClassOffers.of(before, false)).text())
                .brokenBy(new Promises().add("it", ClassOffers.of(after, true)));
    }

    private static Promises command(OptionSpec.Builder... options) {
        CommandSpec command = CommandSpec.create();
        List.of(options).forEach(option -> command.addOption(option.build()));
        return new Promises().add("it", CommandOffers.of(command));
    }

    /** A class as released. */
    public static class Old implements Cloneable {
        public int size;

        public List<String> names() {
            return List.of();
        }

        protected void save() {}
    }

    /** Inherits all, opens a method up and adds one. */
    public static class Wider extends Old {
        @Override
        public void save() {}

        public void load() {}
    }

    /** Breaks a promise in every line. */
    public static final class Narrower {
        public final int size = 0;

        protected Narrower() {}

        public List<Integer> names() {
            return List.of();
        }

        protected void save() throws IOException {}
    }

    /** Takes back a released method by marking it. */
    public static class Withdrawn extends Old {
        @API(status = INTERNAL)
        @Override
        public List<String> names() {
            return List.of();
        }
    }

    /** Public only for another package. */
    @API(status = INTERNAL)
    public static class Hidden {}

    /** Offers one method that names an internal class, and marks the other. */
    public interface Leaky {
        List<? extends Hidden> all();

        @API(status = INTERNAL)
        Hidden one();
    }

    /** An interface as released. */
    public interface Plugin {
        String id();
    }

    /** Asks no more of its implementers. */
    public interface WithDefault extends Plugin {
        default void run() {}
    }

    /** Inherits a method that its implementers lack. */
    public interface WithDuty extends Plugin, Runnable {}
}
