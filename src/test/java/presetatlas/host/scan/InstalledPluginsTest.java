package presetatlas.host.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import presetatlas.host.PluginFormat;
import presetatlas.host.PluginInfo;
import presetatlas.progress.Progress;
import presetatlas.testing.FaultyPlugins;

@Timeout(120)
class InstalledPluginsTest {
    /** Progress is told only while a child is being asked. */
    private static final Progress NO_CHILD = (done, total) -> {
        throw new AssertionError("a plug-in was loaded");
    };

    @TempDir
    Path root;

    private Path usual;

    @BeforeEach
    void makeFolder() throws IOException {
        usual = Files.createDirectories(root.resolve(".vst3"));
    }

    private InstalledPlugins installed(int seconds) {
        return InstalledPlugins.in(
                List.of(usual, root.resolve("absent")), root.resolve("home"), Duration.ofSeconds(seconds));
    }

    private InstalledPlugins installed() {
        return installed(60);
    }

    private static Path install(PluginInfo plugin, Path folder) throws IOException {
        return Files.copy(
                plugin.path(),
                Files.createDirectories(folder).resolve(plugin.path().getFileName()));
    }

    private static List<String> names(List<PluginInfo> plugins) {
        return plugins.stream().map(PluginInfo::name).toList();
    }

    @Test
    void eachFailureIsKeptWithItsCauseAndNothingIsAskedTwice() throws IOException {
        Path tone = install(FaultyPlugins.sound(), usual.resolve("A maker"));
        install(FaultyPlugins.effect(), usual);
        install(FaultyPlugins.crashesOnScan(), usual);
        install(FaultyPlugins.hangsOnScan(), usual);
        Files.writeString(usual.resolve("Text.so"), "not a binary");
        Files.createSymbolicLink(usual.resolve("loop"), usual);
        Files.createSymbolicLink(usual.resolve("again.so"), tone);
        PluginScan scan = installed(3).scan(Progress.NONE);
        assertThat(scan.plugins()).extracting(PluginInfo::path).containsExactly(tone);
        assertThat(scan.failures().stream().map(it -> it.path().getFileName() + ": " + it.cause()))
                .satisfiesExactly(
                        line -> assertThat(line).startsWith("Crasher.so: it crashed"),
                        line -> assertThat(line).startsWith("Hanger.so: it hung"),
                        line -> assertThat(line).startsWith("Text.so: it cannot be loaded"));
        assertThat(installed().scan(NO_CHILD)).isEqualTo(scan);
        assertThatThrownBy(() -> installed().named("crasher", NO_CHILD)).hasMessageContaining("it crashed");
        assertThatThrownBy(() -> installed().rescan(NO_CHILD)).isInstanceOf(AssertionError.class);
    }

    @Test
    void aFileThatIsReplacedIsAskedAgainAndADamagedCacheCostsOnlyTime() throws IOException {
        Path file = install(FaultyPlugins.sound(), usual);
        assertThat(names(installed().scan(Progress.NONE).plugins())).containsExactly("Tone");
        Files.copy(FaultyPlugins.faulty().path(), file, StandardCopyOption.REPLACE_EXISTING);
        assertThat(names(installed().scan(Progress.NONE).plugins())).containsExactly("Faulty");
        Files.writeString(root.resolve("home/cache/plugins.json"), "{\"files\": [");
        assertThat(names(installed().scan(Progress.NONE).plugins())).containsExactly("Faulty");
        Files.delete(file);
        assertThat(installed().scan(NO_CHILD).plugins()).isEmpty();
    }

    @Test
    void aSynthThatIsFoundByItsFileNameSparesTheOthers() throws IOException {
        install(FaultyPlugins.sound(), usual);
        install(FaultyPlugins.hangsOnScan(), usual);
        assertThat(names(installed(3600).named("TONE", Progress.NONE))).containsExactly("Tone");
        assertThatThrownBy(() -> installed(3600).scan((done, total) -> {
                    throw new CancellationException();
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(root.resolve("home/cache/plugins.json")).content().doesNotContain("Hanger");
    }

    @Test
    void aNameIsNeverTakenForAPathUntilTheUserChoosesThat() throws IOException {
        String outside =
                install(FaultyPlugins.sound(), root.resolve("downloads")).toString();
        InstalledPlugins installed = installed();
        for (String name : List.of(outside, "../downloads/Tone.so", "vst2:" + outside, "Tone")) {
            assertThatThrownBy(() -> installed.named(name, NO_CHILD)).hasMessageContaining("no installed instrument");
        }
        assertThat(installed.choose(outside, Progress.NONE)).isEqualTo(installed.named("Tone", NO_CHILD));
        // The cache knows it now, but the choice was for one run.
        assertThat(installed().scan(NO_CHILD).plugins()).isEmpty();
    }

    @Test
    void aFolderThatIsAddedIsSearchedInLaterRuns() throws IOException {
        Path mine = root.resolve("my plug-ins ü");
        assertThatThrownBy(() -> installed().addFolder(mine)).hasMessageContaining("no such folder");
        install(FaultyPlugins.sound(), mine);
        installed().addFolder(mine);
        installed().addFolder(mine.resolve("."));
        assertThat(installed().addedFolders()).containsExactly(mine);
        assertThat(names(installed().scan(Progress.NONE).plugins())).containsExactly("Tone");
        installed().removeFolder(mine);
        assertThat(installed().scan(NO_CHILD).plugins()).isEmpty();
    }

    @Test
    void theListOfFoldersIsReadInItsFirstVersionAndNeverWrittenOverInAnother() throws IOException {
        Path list = Files.createDirectories(root.resolve("home")).resolve("plugin-folders.json");
        String text = "{\"format\": \"preset-atlas-plugin-folders\", \"version\": %d, \"folders\": [\"%s\"]}";
        Files.writeString(list, text.formatted(1, "/opt/synths"));
        assertThat(installed().addedFolders()).containsExactly(Path.of("/opt/synths"));
        for (String other : List.of(text.formatted(2, "/opt/synths"), text.formatted(1, "."), "{")) {
            Files.writeString(list, other);
            assertThatThrownBy(() -> installed().addFolder(usual)).hasMessageContaining("plugin-folders.json");
            assertThat(list).hasContent(other);
        }
    }

    @Test
    void aNameMayBeAnIdOrAClearPartAndMayNameTheFormat() {
        PluginInfo clap = new PluginInfo(PluginFormat.CLAP, root, "org.surge", "Surge XT", "", "");
        PluginInfo lv2 = new PluginInfo(PluginFormat.LV2, root, "urn:surge", "Surge XT", "", "");
        PluginInfo dx = new PluginInfo(PluginFormat.LV2, root, "urn:dx", "MDA DX10", "", "");
        PluginInfo jx = new PluginInfo(PluginFormat.LV2, root, "urn:jx", "MDA JX10", "", "");
        PluginScan scan = new PluginScan(List.of(clap, lv2, dx, jx), List.of());
        assertThat(scan.named("surge xt")).containsExactly(clap, lv2);
        assertThat(scan.named("lv2:surge")).containsExactly(lv2);
        assertThat(scan.named("urn:jx")).containsExactly(jx);
        assertThat(scan.named("dx10")).containsExactly(dx);
        assertThat(List.of("mda", "", "?", "vst3:Surge XT", "clap:"))
                .allMatch(name -> scan.named(name).isEmpty());
    }
}
