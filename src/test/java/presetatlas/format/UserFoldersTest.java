package presetatlas.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The expected places are those that 0.2.0 had from dev.dirs 26. */
class UserFoldersTest {
    @TempDir
    Path temp;

    private final Map<String, String> environment = new HashMap<>();

    private UserFolders on(String system) {
        return new UserFolders(environment::get, system, temp.resolve("me"), temp.resolve("here"));
    }

    private void set(String... variables) {
        for (String variable : variables) {
            environment.put(variable, temp.resolve(variable).toString());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "Linux, me/.local/share/preset-atlas, me/.cache/preset-atlas",
        "FreeBSD, me/.local/share/preset-atlas, me/.cache/preset-atlas",
        "Mac OS X, me/Library/Application Support/preset-atlas, me/Library/Caches/preset-atlas",
        "Windows 11, me/AppData/Roaming/preset-atlas/data, me/AppData/Local/preset-atlas/cache"
    })
    void variablesThatAreUnsetOrEmptyGiveTheHomeFolder(String system, String data, String cache) {
        environment.putAll(Map.of("ATLAS_HOME", " ", "XDG_DATA_HOME", "", "APPDATA", ""));
        assertThat(on(system).data()).isEqualTo(temp.resolve(data));
        assertThat(on(system).cache()).isEqualTo(temp.resolve(cache));
    }

    @ParameterizedTest
    @CsvSource({
        "Linux, XDG_DATA_HOME/preset-atlas, XDG_CACHE_HOME/preset-atlas",
        "Mac OS X, me/Library/Application Support/preset-atlas, me/Library/Caches/preset-atlas",
        "Windows 10, APPDATA/preset-atlas/data, LOCALAPPDATA/preset-atlas/cache"
    })
    void eachPlatformReadsOnlyItsOwnVariables(String system, String data, String cache) {
        set("XDG_DATA_HOME", "XDG_CACHE_HOME", "APPDATA", "LOCALAPPDATA");
        assertThat(on(system).data()).isEqualTo(temp.resolve(data));
        assertThat(on(system).cache()).isEqualTo(temp.resolve(cache));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Linux", "Mac OS X", "Windows 11"})
    void atlasHomeComesFirst(String system) throws IOException {
        set("ATLAS_HOME", "XDG_DATA_HOME", "XDG_CACHE_HOME", "APPDATA", "LOCALAPPDATA");
        Files.createDirectories(temp.resolve("here/null/preset-atlas/data"));
        assertThat(on(system).data()).isEqualTo(temp.resolve("ATLAS_HOME"));
        assertThat(on(system).cache()).isEqualTo(temp.resolve("ATLAS_HOME/cache"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"here/null", "me/AppData/Roaming"})
    void windowsFindsEarlierWorkUnlessTheUsualPlaceHasSome(String parent) throws IOException {
        set("APPDATA");
        Path earlier = Files.createDirectories(temp.resolve(parent).resolve("preset-atlas/data"));
        assertThat(on("Windows 11").data()).isEqualTo(earlier);
        assertThat(on("Linux").data()).isEqualTo(temp.resolve("me/.local/share/preset-atlas"));
        Path usual = Files.createDirectories(temp.resolve("APPDATA/preset-atlas/data"));
        assertThat(on("Windows 11").data()).isEqualTo(usual);
    }
}
