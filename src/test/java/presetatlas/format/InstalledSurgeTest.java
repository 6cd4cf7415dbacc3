package presetatlas.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InstalledSurgeTest {
    @ParameterizedTest
    @CsvSource({
        "Linux,share/surge-xt/patches_factory,Surge XT factory patches",
        "Linux,.Surge XT/Patches,Your Surge XT patches",
        "Mac OS X,Library/Application Support/Surge/patches_factory,Surge factory patches",
        "Windows 11,Documents/Surge XT/Patches,Your Surge XT patches",
        "Windows 11,share/Surge XT/patches_3rdparty,Surge XT third-party patches"
    })
    void surgesFoldersAreOffered(String system, String folder, String title, @TempDir Path home) throws IOException {
        Files.createDirectories(home.resolve(folder).resolve("Pads"));
        String shared = home.resolve("share").toString();
        assertThat(InstalledLibrary.find(
                        system, home.toString(), Map.of("XDG_DATA_DIRS", shared, "ProgramData", shared)))
                .filteredOn(found -> found.path().startsWith(home))
                .extracting(InstalledLibrary::title)
                .containsExactly(title);
    }
}
