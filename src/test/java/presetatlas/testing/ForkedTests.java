package presetatlas.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.Constructor;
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
import presetatlas.host.process.ChildProcess;
import presetatlas.host.process.ParentProcess;

/**
 * Runs each test of a class in a child Java with a scratch home folder, so that a crash or a hang fails that test
 * alone. A test takes no argument, or a {@link ToneInstrument}, which is built first.
 */
public final class ForkedTests implements InvocationInterceptor, AfterAllCallback {
    private ChildProcess child;

    @Override
    public void interceptTestTemplateMethod(
            Invocation<Void> invocation, ReflectiveInvocationContext<Method> test, ExtensionContext context)
            throws IOException {
        interceptTestMethod(invocation, test, context);
    }

    @Override
    public void interceptTestMethod(
            Invocation<Void> invocation, ReflectiveInvocationContext<Method> test, ExtensionContext context)
            throws IOException {
        invocation.skip();
        String request =
                test.getTargetClass().getName() + " " + test.getExecutable().getName();
        for (Object tone : test.getArguments()) {
            ((ToneInstrument) tone).build();
            request += " " + tone;
        }
        if (child == null || !child.isAlive()) {
            child = start();
        }
        child.send(request.getBytes(UTF_8));
        String failure = new String(child.receive(Duration.ofSeconds(Programs.PATIENCE_SECONDS)), UTF_8);
        if (!failure.isEmpty()) {
            throw new AssertionError(failure);
        }
    }

    @Override
    public void afterAll(ExtensionContext context) {
        if (child != null) {
            child.close();
        }
    }

    private static ChildProcess start() throws IOException {
        Path home = Files.createTempDirectory(Files.createDirectories(Path.of(ScratchCache.FOLDER)), "home");
        String before = System.getProperty(ChildProcess.HOME_PROPERTY, "");
        System.setProperty(ChildProcess.HOME_PROPERTY, home.toAbsolutePath().toString());
        try {
            String folder = "-D" + ToneInstrument.FOLDER_PROPERTY + "=" + ToneInstrument.FOLDER;
            return ChildProcess.start(ForkedTests.class, List.of(folder), List.of());
        } finally {
            System.setProperty(ChildProcess.HOME_PROPERTY, before);
        }
    }

    public static void main(String[] args) throws IOException {
        ParentProcess parent = ParentProcess.connect();
        while (true) {
            String[] words = new String(parent.receive(), UTF_8).split(" ");
            StringWriter failure = new StringWriter();
            try {
                Class<?> type = Class.forName(words[0]);
                Constructor<?> constructor = type.getDeclaredConstructor();
                Object[] tones =
                        Stream.of(words).skip(2).map(ToneInstrument::valueOf).toArray();
                Method method = type.getDeclaredMethod(
                        words[1], Stream.of(tones).map(Object::getClass).toArray(Class<?>[]::new));
                constructor.setAccessible(true);
                method.setAccessible(true);
                method.invoke(constructor.newInstance(), tones);
            } catch (ReflectiveOperationException e) {
                (e.getCause() == null ? e : e.getCause()).printStackTrace(new PrintWriter(failure));
            }
            parent.send(failure.toString().getBytes(UTF_8));
        }
    }
}
