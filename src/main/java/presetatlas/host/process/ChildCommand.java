package presetatlas.host.process;

import com.sun.jna.Native;
import com.sun.jna.Platform;
import java.io.File;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The command line and environment of a child Java. */
final class ChildCommand {
    private static final List<String> OPTIONS = List.of(
            "-Xms16m",
            "-Xmx2g",
            // Plug-ins are written for the main thread of a native program.
            "-Xss8m",
            "-XX:TieredStopAtLevel=1",
            "-XX:-UsePerfData",
            "-XX:+SuppressFatalErrorMessage",
            "-XX:-CreateCoredumpOnCrash",
            "-XX:+ExitOnOutOfMemoryError",
            "--enable-native-access=ALL-UNNAMED",
            "-Djava.awt.headless=true");

    /** These are meant for the program itself, and may name a second collector or a debugger's port. */
    private static final List<String> USER_OPTIONS = List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

    private ChildCommand() {}

    static ProcessBuilder of(Class<?> main, List<String> javaOptions, List<String> arguments, Path socket) {
        Path temporary = Path.of(System.getProperty("java.io.tmpdir")).toAbsolutePath();
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(OPTIONS);
        if (javaOptions.stream().noneMatch(option -> option.matches("-XX:\\+Use\\w+GC"))) {
            command.add("-XX:+UseSerialGC");
        }
        if (Platform.isMac()) {
            command.add("-XstartOnFirstThread");
        }
        command.add("-Djava.io.tmpdir=" + temporary);
        command.add("-D" + ParentProcess.SOCKET_PROPERTY + "=" + socket);
        String home = System.getProperty(ChildProcess.HOME_PROPERTY, "");
        if (!home.isEmpty()) {
            command.add("-Duser.home=" + home);
        }
        command.addAll(javaOptions);
        command.addAll(List.of("-cp", classPath(main), main.getName()));
        command.addAll(arguments);
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(temporary.toFile()).redirectErrorStream(true);
        Map<String, String> environment = builder.environment();
        USER_OPTIONS.forEach(environment::remove);
        environment.put("QT_QPA_PLATFORM", "offscreen");
        // Without a display no plug-in can open a dialog that nobody asked for.
        environment.remove("DISPLAY");
        environment.remove("WAYLAND_DISPLAY");
        if (!home.isEmpty()) {
            environment.put("HOME", home);
            environment.keySet().removeIf(name -> name.matches("XDG_\\w+_HOME"));
        }
        return builder;
    }

    /** A program that embeds this one may have loaded it from somewhere that is not on its class path. */
    private static String classPath(Class<?> main) {
        Stream<Path> named = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> !entry.isEmpty())
                .map(Path::of);
        return Stream.concat(
                        named, Stream.of(main, ChildCommand.class, Native.class).flatMap(ChildCommand::origin))
                .map(entry -> entry.toAbsolutePath().normalize().toString())
                .distinct()
                .collect(Collectors.joining(File.pathSeparator));
    }

    private static Stream<Path> origin(Class<?> type) {
        CodeSource source = type.getProtectionDomain().getCodeSource();
        try {
            return source == null || !source.getLocation().getProtocol().equals("file")
                    ? Stream.empty()
                    : Stream.of(Path.of(source.getLocation().toURI()));
        } catch (URISyntaxException e) {
            return Stream.empty();
        }
    }
}
