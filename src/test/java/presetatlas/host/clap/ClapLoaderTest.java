package presetatlas.host.clap;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import presetatlas.host.ffi.SearchPath;

class ClapLoaderTest {
    @Test
    void isABundleOnMacOsAndAFileElsewhere(@TempDir Path folder) throws IOException {
        Path bundle = Files.createDirectory(folder.resolve("A.clap"));
        Path file = Files.createFile(folder.resolve("B.CLAP"));
        ClapLoader mac = new ClapLoader(new SearchPath("Mac OS X", Map.of(), "/me"));
        ClapLoader windows = new ClapLoader(new SearchPath("Windows 11", Map.of("LOCALAPPDATA", "/local"), "/me"));
        assertThat(new Path[] {bundle, file}).filteredOn(mac::isCandidate).containsExactly(bundle);
        assertThat(new Path[] {bundle, file}).filteredOn(windows::isCandidate).containsExactly(file);
        assertThat(windows.usualFolders()).containsExactly(Path.of("/local/Programs/Common/CLAP"));
    }

    @Test
    void aWordIsAUnitOnlyAfterTheValueItself() {
        assertThat(ClapParameters.unit(440, "440.0 Hz")).isEqualTo("Hz");
        assertThat(ClapParameters.unit(-60, "-60dB")).isEqualTo("dB");
        assertThat(ClapParameters.unit(1, "100 %")).isEmpty();
        assertThat(ClapParameters.unit(20_000, "20.0 kHz")).isEmpty();
    }
}
