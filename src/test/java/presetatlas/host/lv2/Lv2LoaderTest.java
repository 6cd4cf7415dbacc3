package presetatlas.host.lv2;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static presetatlas.testing.Playing.BLOCK;
import static presetatlas.testing.Playing.RATE;

import com.sun.jna.Function;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import presetatlas.host.NativePlugin;
import presetatlas.host.PluginInfo;
import presetatlas.host.PluginParameter;
import presetatlas.host.PluginProgram;
import presetatlas.host.ffi.SearchPath;
import presetatlas.testing.InChildJvm;
import presetatlas.testing.Playing;

/** Debian's instruments, against lilv. */
@ExtendWith(InChildJvm.class)
class Lv2LoaderTest {
    private static final int BLOCKS = 24;

    /** The two read some decimals differently in the last bit. */
    private static final float MAX_DIFFERENCE = 1e-4f;

    private final Lv2Loader loader = new Lv2Loader(new SearchPath("Linux", Map.of("LV2_PATH", "/usr/lib/lv2"), ""));

    private PluginInfo installed(String bundle, String name) throws IOException {
        Path path = Path.of("/usr/lib/lv2", bundle);
        assumeTrue(Files.isDirectory(path), bundle + " is not installed");
        return loader.describe(path).stream()
                .filter(plugin -> plugin.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private NativePlugin open(PluginInfo plugin) throws IOException {
        Function.getFunction("c", "srand").invokeVoid(new Object[] {1});
        return loader.open(plugin, RATE, BLOCK);
    }

    /** The largest, as a share of the peak. */
    private static float difference(float[] ours, float[] theirs) {
        float[] difference = new float[ours.length];
        for (int i = 0; i < ours.length; i++) {
            difference[i] = ours[i] - theirs[i];
        }
        return Playing.peak(difference) / Playing.peak(theirs);
    }

    private void playsEveryPresetAsLilvDoes(PluginInfo plugin, int parameters, Path temp) throws IOException {
        List<PluginProgram> programs;
        try (NativePlugin instance = open(plugin)) {
            assertThat(instance.parameters()).hasSize(parameters);
            programs = instance.programs();
        }
        Lilv lilv = Lilv.play(
                plugin,
                BLOCKS,
                temp,
                programs.stream().map(PluginProgram::locator).toList());
        assertThat(lilv.said())
                .contains(programs.size() + " presets")
                .containsSubsequence(programs.stream().map(PluginProgram::name).toList());
        assertThat(programs).hasSizeGreaterThan(20);
        for (int i = 0; i < programs.size(); i++) {
            try (NativePlugin instance = open(plugin)) {
                instance.load(programs.get(i));
                float[] note = Playing.note(instance, 60, BLOCKS);
                float[] theirs = Arrays.copyOfRange(lilv.notes(), i * note.length, (i + 1) * note.length);
                assertThat(Playing.peak(note)).as(programs.get(i).name()).isGreaterThan(1e-4f);
                assertThat(difference(note, theirs)).as(programs.get(i).name()).isLessThan(MAX_DIFFERENCE);
            }
        }
    }

    @Test
    void dx10(@TempDir Path temp) throws IOException {
        playsEveryPresetAsLilvDoes(installed("mda.lv2", "MDA DX10"), 16, temp);
    }

    @Test
    void jx10(@TempDir Path temp) throws IOException {
        playsEveryPresetAsLilvDoes(installed("mda.lv2", "MDA JX10"), 24, temp);
    }

    @Test
    void monosynth(@TempDir Path temp) throws IOException {
        playsEveryPresetAsLilvDoes(installed("calf.lv2", "Calf Monosynth"), 52, temp);
    }

    @Test
    void organ(@TempDir Path temp) throws IOException {
        playsEveryPresetAsLilvDoes(installed("calf.lv2", "Calf Organ"), 125, temp);
    }

    @Test
    void leavesOutABundlesEffects() throws IOException {
        assertThat(loader.describe(installed("mda.lv2", "MDA DX10").path()))
                .extracting(PluginInfo::name)
                .containsExactlyInAnyOrder("MDA DX10", "MDA JX10", "MDA Piano", "MDA ePiano");
    }

    @Test
    void lilvPlaysAPresetThatWeWroteWithItsState(@TempDir Path temp) throws IOException {
        PluginInfo plugin = installed("calf.lv2", "Calf Monosynth");
        try (NativePlugin instance = open(plugin)) {
            List<String> ids =
                    instance.parameters().stream().map(PluginParameter::id).toList();
            assertThat(instance.parameters().get(ids.indexOf("o2_wave")).choices())
                    .hasSize(16)
                    .containsEntry(3.0, "Sine");
            instance.load(instance.programs().get(2));
            instance.set(ids.indexOf("cutoff"), 777.7);
            instance.restore(new String(instance.state(), StandardCharsets.UTF_8)
                    .replace("0,0> \"None\"", "0,0> \"Velocity\"")
                    .getBytes(StandardCharsets.UTF_8));
            String uri = Lilv.install(instance.presetFiles("Caf\u00e9 \"1\" \\"), temp);
            Lilv lilv = Lilv.play(plugin, BLOCKS, temp, List.of(uri));
            assertThat(lilv.said()).contains("Caf\u00e9 \"1\" \\");
            assertThat(difference(Playing.note(instance, 60, BLOCKS), lilv.notes()))
                    .isLessThan(MAX_DIFFERENCE);
            assertThat(temp.resolve("saved.lv2/saved.ttl")).content().contains("\"Velocity\"");
        }
    }
}
