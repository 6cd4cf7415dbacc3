package presetatlas.ui.connect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JTextArea;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import presetatlas.catalog.Renderers;
import presetatlas.format.LibraryLoader;
import presetatlas.host.SynthPairing;
import presetatlas.host.process.HostedRenderer;
import presetatlas.host.scan.InstalledPlugins;
import presetatlas.link.hosted.HostedLink;
import presetatlas.preset.Preset;
import presetatlas.progress.Progress;
import presetatlas.testing.FaultyPlugins;
import presetatlas.testing.Programs;
import presetatlas.ui.TestWindow;
import presetatlas.workbench.Notice;

class PluginWindowTest {
    private static final String BANK = "/usr/share/amsynth/banks/amsynth_factory.bank";
    private static final Path AMSYNTH = Path.of("/usr/lib/vst/amsynth_vst.so");

    @TempDir
    Path folder;

    @BeforeEach
    void needsAmsynth() {
        assumeTrue(Files.exists(AMSYNTH) && Files.exists(Path.of(BANK)), "amsynth is not installed");
    }

    private InstalledPlugins installed(Path... folders) {
        return InstalledPlugins.in(List.of(folders), folder, Duration.ofSeconds(Programs.PATIENCE_SECONDS));
    }

    @Test
    void aLibrarySaysWhichSynthToGetAndPlaysOnceItsFolderIsAdded() throws IOException {
        Renderers renderers = Renderers.bundled()
                .withInstalled(installed(FaultyPlugins.crashesOnScan().path().getParent()));
        try (TestWindow window = new TestWindow(renderers, folder, BANK)) {
            JLabel advice = window.find("What to connect", JLabel.class);
            assertThat(window.<String>get(advice::getText)).startsWith("Install amsynth");
            assertThat(window.get(() -> window.bench.capabilities().canRender()))
                    .isFalse();
            window.click("Connect a synth…");
            JTextArea details = window.find("Plug-in details", JTextArea.class);
            window.await("the failure", () -> details.getText().contains("Crasher.so: it crashed"));

            window.run(() -> window.bench.plugins().addFolders(List.of(AMSYNTH)));
            JTextArea status = window.find("Connection status", JTextArea.class);
            window.await("the plug-in", () -> status.getText().equals("Playing on amsynth (VST2)."));
            assertThat(window.get(advice::isShowing)).isFalse();
            assertThat(window.get(() -> window.bench.capabilities().canRender()))
                    .isTrue();
            assertThat(window.get(window.find("Export WAV", JButton.class)::isEnabled))
                    .isTrue();
            JComboBox<?> synth = window.find("Synth", JComboBox.class);
            assertThat(window.<Object>get(synth::getSelectedItem)).hasToString("Plug-in: amsynth (VST2)");

            window.click("Connect");
            window.await(
                    "the choice",
                    () -> window.bench.settings().list("instrument.amsynth").contains("VST2"));
            assertThat(window.get(() -> window.bench.notices().all())).noneMatch(Notice::problem);
        }
    }

    @Test
    void aHoverOverASlowPluginIsHeardWithoutLoadingThePreset() throws IOException {
        SynthPairing real = Renderers.bundled()
                .withInstalled(installed(AMSYNTH))
                .pairing(LibraryLoader.of(List.of(BANK))
                        .load(Progress.NONE)
                        .library()
                        .schema())
                .orElseThrow();
        SynthPairing slow = (SynthPairing) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {SynthPairing.class}, (proxy, method, arguments) -> {
                    if (method.getName().equals("sound")
                            && Thread.currentThread().getName().contains("link")) {
                        Thread.sleep(100);
                    }
                    return method.getName().equals("equals") ? proxy == arguments[0] : method.invoke(real, arguments);
                });
        try (HostedRenderer renderer = new HostedRenderer(slow);
                TestWindow window = new TestWindow(Renderers.bundled().with(renderer), folder, BANK)) {
            window.await("the link", () -> window.player.connection().hosted().isPresent());
            HostedLink link =
                    window.get(() -> window.player.connection().hosted().orElseThrow());
            List<Preset> presets = window.now().library().presets();
            Preset cached = presets.get(3);
            for (Preset preset : presets.subList(1, 3)) {
                link.preset(preset);
                Programs.await(preset.name(), () -> link.holds(preset));
            }
            window.run(() -> window.player.preview(cached));
            Programs.await("the first hover, which has no note yet", () -> link.holds(cached));
            window.run(window.player::endPreview);
            link.preset(presets.get(0));
            link.panic();
            Programs.await("another preset", () -> link.holds(presets.get(0)));
            window.await("the notes", () -> window.bench.quietJobs().running().isEmpty());

            AtomicBoolean heard = new AtomicBoolean();
            link.onScope(frame -> heard.set(!frame.isSilent()));
            Programs.await("silence", () -> !heard.get());
            window.run(() -> window.player.preview(cached));
            Programs.await("its cached note", heard::get);
            assertThat(link.holds(presets.get(0))).isTrue();
        }
    }
}
