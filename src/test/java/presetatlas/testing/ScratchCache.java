package presetatlas.testing;

import java.nio.file.Path;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import presetatlas.host.process.ChildProcess;
import presetatlas.timbre.FeatureStore;

/** Keeps every test away from the user's cache, and plug-ins away from the user's home folder. JUnit finds it by itself. */
public final class ScratchCache implements BeforeAllCallback {
    static final String FOLDER =
            Path.of("target", "test-cache").toAbsolutePath().toString();
    static final String PLUGIN_HOME =
            Path.of("target", "plugin-home").toAbsolutePath().toString();

    @Override
    public void beforeAll(ExtensionContext context) {
        System.setProperty(FeatureStore.FOLDER_PROPERTY, FOLDER);
        System.setProperty(ChildProcess.HOME_PROPERTY, PLUGIN_HOME);
    }
}
