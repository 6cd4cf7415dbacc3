package presetatlas.host.lv2;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import presetatlas.host.PluginInfo;
import presetatlas.testing.CCompiler;

/**
 * What an outside host made of some presets.
 *
 * @param said the number of presets that it found and the label of each that it played, among the plug-in's own lines
 * @param notes one after another, each as {@code Playing.note} gives it
 */
record Lilv(List<String> said, float[] notes) {
    /** It finds presets beside the plug-in and in the folder, where it also saves the last as "From lilv". */
    static Lilv play(PluginInfo plugin, int blocks, Path folder, List<String> presets) throws IOException {
        assumeTrue(Files.isDirectory(Path.of("/usr/include/lilv-0")), "liblilv-dev is not installed");
        Path host = CCompiler.build(Lilv.class, "lilv_host.c", "lilv/host", "-I/usr/include/lilv-0", "-llilv-0");
        List<String> command = new ArrayList<>(List.of(host.toString(), plugin.id(), "" + blocks, folder.toString()));
        command.addAll(presets);
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().put("LV2_PATH", folder + ":" + plugin.path().getParent());
        Process process = builder.start();
        String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.onExit().join().exitValue()).as(said).isZero();
        byte[] bytes = Files.readAllBytes(folder.resolve("notes"));
        float[] notes = new float[bytes.length / Float.BYTES];
        Atom.wrap(bytes).asFloatBuffer().get(notes);
        return new Lilv(said.lines().toList(), notes);
    }

    /** Puts a preset's files into a folder as a bundle, and gives its URI. */
    static String install(Map<String, byte[]> files, Path folder) throws IOException {
        Path bundle = Files.createDirectories(folder.resolve("my preset.lv2"));
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            Files.write(bundle.resolve(file.getKey()), file.getValue());
        }
        return bundle.resolve("state.ttl").toUri().toString();
    }
}
