package presetatlas.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import presetatlas.study.Plugins;

/** Builds plug-in jars as a researcher would. */
public final class Jars {
    private Jars() {}

    /** Compiles the example plug-ins, and any other sources, into {@code folder}, and gives the examples' jar. */
    public static Path examples(Path folder, Path... others) throws URISyntaxException {
        Path product = Path.of(Plugins.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        Stream<Object> words = Stream.of(
                "-proc:none",
                "-cp",
                product,
                "-d",
                folder.resolve("classes"),
                "examples/src/example/Gallery.java",
                "examples/src/example/Lenders.java");
        tool("javac", Stream.concat(words, Stream.of(others)).toArray());
        return of(folder, "examples.jar", Path.of("examples/resources"));
    }

    /** A jar of the classes that {@link #examples} compiled, with other resources. */
    public static Path of(Path folder, String name, Path resources) {
        Path jar = folder.resolve(name);
        tool("jar", "-c", "-f", jar, "-C", folder.resolve("classes"), ".", "-C", resources, ".");
        return jar;
    }

    private static void tool(String name, Object... arguments) {
        String[] words = Arrays.stream(arguments).map(Object::toString).toArray(String[]::new);
        assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, words))
                .isZero();
    }
}
