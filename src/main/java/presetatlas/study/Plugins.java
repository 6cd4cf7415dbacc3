package presetatlas.study;

import java.io.Closeable;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Jars of researchers' interfaces and generators, which studies can name until this is closed. Plug-ins on the class
 * path are found without it.
 */
public final class Plugins implements Closeable {
    private static final Supplier<List<InterfaceType>> ON_CLASS_PATH = new Memoized<>(() -> {
        List<InterfaceType> all = new ArrayList<>(InterfaceType.ALL);
        find(Plugins.class.getClassLoader(), "the class path", all);
        return List.copyOf(all);
    });

    private static final List<Plugins> OPEN = new CopyOnWriteArrayList<>();

    private final List<URLClassLoader> loaders = new ArrayList<>();
    private List<InterfaceType> types = List.of();

    private Plugins() {}

    /**
     * Loads every plug-in in {@code jars}, or none. Their code runs with all the rights of the program.
     *
     * @throws IOException if a file is not a readable jar
     * @throws IllegalArgumentException if a jar has no plug-in, or one that cannot be made or whose id is bad or taken
     */
    public static synchronized Plugins load(List<Path> jars) throws IOException {
        Plugins plugins = new Plugins();
        List<InterfaceType> all = new ArrayList<>(withBuiltIn());
        int before = all.size();
        try {
            for (Path jar : jars.stream().distinct().toList()) {
                plugins.read(jar, all);
            }
        } catch (IOException | RuntimeException e) {
            plugins.close();
            throw e;
        }
        plugins.types = List.copyOf(all.subList(before, all.size()));
        OPEN.add(plugins);
        return plugins;
    }

    /** The ids of the interfaces that these jars gave. */
    public List<String> ids() {
        return types.stream().map(InterfaceType::id).toList();
    }

    @Override
    public void close() throws IOException {
        OPEN.remove(this);
        for (URLClassLoader loader : loaders) {
            loader.close();
        }
    }

    static List<InterfaceType> withBuiltIn() {
        return Stream.concat(ON_CLASS_PATH.get().stream(), OPEN.stream().flatMap(each -> each.types.stream()))
                .toList();
    }

    private void read(Path jar, List<InterfaceType> all) throws IOException {
        if (!Files.isRegularFile(jar)) {
            throw new IOException(jar + ": there is no such plug-in jar");
        }
        try {
            new JarFile(jar.toFile()).close();
        } catch (IOException e) {
            throw new IOException(jar + ": cannot be read as a jar: " + e.getMessage(), e);
        }
        URLClassLoader loader = new URLClassLoader(new URL[] {jar.toUri().toURL()}, Plugins.class.getClassLoader());
        loaders.add(loader);
        int before = all.size();
        find(loader, jar.toString(), all);
        if (all.size() == before) {
            throw new IllegalArgumentException(jar + ": has no plug-in; list its classes in META-INF/services/"
                    + InterfacePlugin.class.getName() + " or " + GeneratorPlugin.class.getName());
        }
    }

    private static void find(ClassLoader loader, String place, List<InterfaceType> all) {
        List<InterfaceType> found = new ArrayList<>();
        try {
            for (InterfacePlugin each : own(InterfacePlugin.class, loader)) {
                found.add(new InterfaceType(
                        wellFormed(each.id()),
                        Objects.requireNonNull(each.description(), "the description is null"),
                        each::open,
                        List.copyOf(each.hyperparameters()),
                        true,
                        true,
                        each.getClass().getName() + " in " + place));
            }
            for (GeneratorPlugin each : own(GeneratorPlugin.class, loader)) {
                found.add(InterfaceType.blend(
                        wellFormed(each.id()),
                        Objects.requireNonNull(each.description(), "the description is null"),
                        each::create,
                        List.copyOf(each.hyperparameters()),
                        true,
                        each.getClass().getName() + " in " + place));
            }
        } catch (ServiceConfigurationError | LinkageError | RuntimeException e) {
            throw new IllegalArgumentException(place + ": a plug-in cannot be loaded: " + explain(e), e);
        }
        for (InterfaceType type : found) {
            for (InterfaceType other : all) {
                if (other.id().equals(type.id())) {
                    throw new IllegalArgumentException(type.plugin() + ": the id '" + type.id() + "' is taken by "
                            + (other.plugin().isEmpty() ? "a built-in interface" : other.plugin()));
                }
            }
            all.add(type);
        }
    }

    /** The providers of this loader, without those of its parents. */
    private static <T> List<T> own(Class<T> service, ClassLoader loader) {
        return ServiceLoader.load(service, loader).stream()
                .filter(provider -> loader.equals(provider.type().getClassLoader()))
                .map(ServiceLoader.Provider::get)
                .toList();
    }

    private static String wellFormed(@Nullable String id) {
        if (id == null || !id.matches("[a-z0-9]+(-[a-z0-9]+)*")) {
            throw new IllegalArgumentException(
                    "an id is lower-case letters and digits with hyphens between words, not '" + id + "'");
        }
        return id;
    }

    /** A failure in one line, with the line of the plug-in's own code where that is known. */
    static String explain(Throwable failure) {
        Throwable cause = failure instanceof ServiceConfigurationError && failure.getCause() != null
                ? failure.getCause()
                : failure;
        String what = cause.getMessage() == null || cause instanceof LinkageError
                ? cause.toString()
                : Objects.requireNonNull(cause.getMessage());
        return Arrays.stream(cause.getStackTrace())
                .filter(frame -> frame.getModuleName() == null && frame.getClassLoaderName() == null)
                .findFirst()
                .map(frame -> what + " (" + frame.getFileName() + ":" + frame.getLineNumber() + ")")
                .orElse(what);
    }
}
