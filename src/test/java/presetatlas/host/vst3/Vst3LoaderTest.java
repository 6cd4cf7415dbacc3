package presetatlas.host.vst3;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import presetatlas.host.ffi.SearchPath;

/** What needs no plug-in, for every platform. */
class Vst3LoaderTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "Linux, amd64, x86_64-linux/Synth.so",
        "Linux, aarch64, aarch64-linux/Synth.so",
        "Mac OS X, aarch64, MacOS/Synth",
        "Windows 11, amd64, x86_64-win/Synth.vst3",
        "Windows 11, aarch64, arm64x-win/Synth.vst3"
    })
    void findsThePlatformsBinaryAlsoInARenamedBundle(String system, String architecture, String inside)
            throws IOException {
        Vst3Loader loader = new Vst3Loader(new SearchPath(system, Map.of(), "/home"), architecture);
        Path bundle = Files.createDirectories(folder.resolve("Synth.vst3"));
        assertThatIOException().isThrownBy(() -> loader.binary(bundle)).withMessageContaining("no binary in Contents/");
        Path binary = bundle.resolve("Contents").resolve(inside);
        Files.createDirectories(binary.getParent());
        Files.createFile(binary.resolveSibling(".DS_Store"));
        Files.createFile(binary);
        assertThat(loader.isCandidate(bundle)).isTrue();
        assertThat(loader.binary(bundle)).isEqualTo(binary);
        Path renamed = Files.move(bundle, folder.resolve("Other.VST3"));
        assertThat(loader.binary(renamed)).isEqualTo(renamed.resolve("Contents").resolve(inside));
        assertThat(loader.isCandidate(Files.createFile(folder.resolve("Bare.vst3"))))
                .isEqualTo(system.startsWith("Windows"));
    }

    @Test
    void looksInEachPlatformsFolders() {
        Map<String, String> variables = Map.of("COMMONPROGRAMFILES", "/common");
        assertThat(new Vst3Loader(new SearchPath("Windows 11", variables, "/me"), "amd64").usualFolders())
                .containsExactly(Path.of("/common/VST3"));
        assertThat(new Vst3Loader(new SearchPath("Mac OS X", variables, "/me"), "aarch64").usualFolders())
                .contains(Path.of("/me/Library/Audio/Plug-Ins/VST3"));
        assertThat(new Vst3Loader(new SearchPath("Linux", Map.of("VST3_PATH", "/a"), "/me"), "amd64").usualFolders())
                .containsExactly(Path.of("/a"));
    }

    /** The bytes are those of Python's {@code uuid.UUID(...).bytes_le}. */
    @Test
    void anIdIsAGuidOnWindowsAlone() {
        byte[] id = HexFormat.of().parseHex(Tuid.COMPONENT.hex());
        assertThat(Tuid.ordered(id, false)).isEqualTo(id);
        assertThat(Tuid.ordered(id, true)).asHexString().isEqualTo("31FF31E8D5F20143928EBBEE25697802");
        assertThat(Tuid.ordered(Tuid.ordered(id, true), true)).isEqualTo(id);
    }

    @Test
    void aVolumeThatFollowsAControllerIsNoStandIn() {
        List<Vst3Controls.Info> infos = List.of(info(1, 1), info(2, 1), info(3, 1), info(4, 0), info(5, 0), info(6, 1));
        // Volume on both channels, a wheel for each, one that cannot be automated, and the bend.
        Map<Integer, Integer> assigned = Map.of(7, 1, 137, 1, 1, 2, 131, 3, 11, 4, 129, 6);
        assertThat(Vst3Controls.shaping(infos, assigned))
                .extracting(Vst3Controls.Info::id)
                .containsExactly(1, 5);
    }

    @Test
    void jucesWrappingIsTakenOffAndNothingElses() {
        String tail = "\0".repeat(8) + "abc" + "\3\0\0\0\0\0\0\0JUCEPrivateData";
        assertThat(unwrap("own" + tail)).isEqualTo("own");
        assertThat(unwrap("VstW" + "-".repeat(172) + "own" + tail)).isEqualTo("own");
        for (String other : List.of("", "VstW" + "-".repeat(200), tail.substring(1), "VstW" + tail)) {
            assertThat(unwrap(other)).isEqualTo(other);
        }
    }

    private static Vst3Controls.Info info(int id, int flags) {
        return new Vst3Controls.Info(id, "", "", 0, 0, 0, flags);
    }

    private static String unwrap(String state) {
        return new String(Vst3JuceState.unwrap(state.getBytes(StandardCharsets.US_ASCII)), StandardCharsets.US_ASCII);
    }
}
