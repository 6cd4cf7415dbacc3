package presetatlas.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;
import org.opentest4j.TestAbortedException;
import presetatlas.host.process.ChildProcess;
import presetatlas.host.process.ParentProcess;

/**
 * Runs the tests of a class in one child JVM with a scratch home, so that a plug-in that crashes, hangs or prints costs
 * only its test. A test may take a {@code @TempDir Path} or a {@link ToneInstrument}, which is built first.
 */
public final class InChildJvm implements InvocationInterceptor, AfterAllCallback {
    private static final Duration MAX_TEST = Duration.ofMinutes(3);
    private static final String SKIPPED = "skipped: ";

    private ChildProcess child;

    @Override
    public void interceptTestTemplateMethod(
            Invocation<Void> invocation, ReflectiveInvocationContext<Method> call, ExtensionContext context)
            throws IOException {
        interceptTestMethod(invocation, call, context);
    }

    @Override
    public void interceptTestMethod(
            Invocation<Void> invocation, ReflectiveInvocationContext<Method> call, ExtensionContext context)
            throws IOException {
        invocation.skip();
        for (Object argument : call.getArguments()) {
            if (argument instanceof ToneInstrument tone) {
                tone.build();
            }
        }
        if (child == null || !child.isAlive()) {
            child = start();
        }
        String argument =
                call.getArguments().isEmpty() ? "" : "\n" + call.getArguments().get(0);
        child.send(
                (call.getTargetClass().getName() + "\n" + call.getExecutable().getName() + argument).getBytes(UTF_8));
        String outcome = new String(child.receive(MAX_TEST), UTF_8);
        if (outcome.startsWith(SKIPPED)) {
            throw new TestAbortedException(outcome.substring(SKIPPED.length()));
        }
        if (!outcome.isEmpty()) {
            throw new AssertionError(outcome);
        }
    }

    private static ChildProcess start() throws IOException {
        String scratch = Files.createTempDirectory(CCompiler.FOLDER, "child").toString();
        String before = System.setProperty(ChildProcess.HOME_PROPERTY, scratch);
        try {
            return ChildProcess.start(
                    InChildJvm.class,
                    List.of(
                            "-Djava.io.tmpdir=" + scratch,
                            "-D" + ToneInstrument.FOLDER_PROPERTY + "=" + ToneInstrument.FOLDER),
                    List.of());
        } finally {
            if (before == null) {
                System.clearProperty(ChildProcess.HOME_PROPERTY);
            } else {
                System.setProperty(ChildProcess.HOME_PROPERTY, before);
            }
        }
    }

    @Override
    public void afterAll(ExtensionContext context) {
        if (child != null) {
            child.close();
        }
    }

    public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
        ParentProcess parent = ParentProcess.connect();
        while (true) {
            parent.send(run(new String(parent.receive(), UTF_8).split("\n")).getBytes(UTF_8));
        }
    }

    private static String run(String[] request) throws ReflectiveOperationException {
        Class<?> type = Class.forName(request[0]);
        Method test = Stream.of(type.getDeclaredMethods())
                .filter(method -> method.getName().equals(request[1]))
                .findFirst()
                .orElseThrow();
        Object[] arguments = Stream.of(test.getParameterTypes())
                .<Object>map(kind -> kind == Path.class ? Path.of(request[2]) : ToneInstrument.valueOf(request[2]))
                .toArray();
        Constructor<?> constructor = type.getDeclaredConstructor();
        constructor.setAccessible(true);
        test.setAccessible(true);
        try {
            test.invoke(constructor.newInstance(), arguments);
            return "";
        } catch (InvocationTargetException e) {
            StringWriter trace = new StringWriter();
            e.getCause().printStackTrace(new PrintWriter(trace));
            return e.getCause() instanceof TestAbortedException
                    ? SKIPPED + e.getCause().getMessage()
                    : trace.toString();
        }
    }
}
