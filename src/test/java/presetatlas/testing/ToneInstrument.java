package presetatlas.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import presetatlas.host.PluginFormat;

/**
 * A small instrument of our own, on real frameworks. It is built into {@code target/tone}, and again only when its
 * source changes. Load it only in a child process.
 *
 * <p>It plays the key's pitch at a peak of {@code Level} on the left and half that on the right. Its other parameters
 * are {@code Octave} and {@code Wave}, its VST3 programs are Plain, High Square and Low Saw, and its state also holds a
 * transposition.
 */
public enum ToneInstrument {
    /** Its component is its own controller. */
    DPF_VST3("dpf-vst3", "DpfTone.vst3"),
    /** It has a separate controller, and takes a minute or two to build. */
    JUCE_VST3("juce-vst3", "JuceTone.vst3"),
    DPF_CLAP("dpf-clap", "DpfTone.clap"),
    /** It is mono, speaks no MIDI, and has presets but no parameters or state. */
    BARE_CLAP("bare-clap", "BareTone.clap");

    static final String FOLDER_PROPERTY = "presetatlas.test.tone";
    static final Path FOLDER =
            Path.of(System.getProperty(FOLDER_PROPERTY, "target/tone")).toAbsolutePath();

    private static final Path MAKEFILE = Path.of("src/test/resources/presetatlas/host/tone/Makefile");
    private static final List<String> DPF_NEEDS = List.of("share/dpf/distrho/src/DistrhoPluginCLAP.cpp");
    private static final List<String> JUCE_NEEDS = List.of(
            "share/juce/modules/juce_audio_processors/format_types/VST3_SDK",
            "include/X11/Xlib.h",
            "include/freetype2/ft2build.h",
            "include/png.h",
            "include/jpeglib.h",
            "include/zlib.h");

    private final String goal;
    private final String file;

    ToneInstrument(String goal, String file) {
        this.goal = goal;
        this.file = file;
    }

    public PluginFormat format() {
        return file.endsWith(".vst3") ? PluginFormat.VST3 : PluginFormat.CLAP;
    }

    /** Where it is once it has been built. */
    public Path path() {
        return FOLDER.resolve(file);
    }

    /** Builds it unless that has been done, or skips the test where something that it needs is absent. */
    public Path build() throws IOException {
        Programs.assumeInstalled("g++", "g++");
        Programs.assumeInstalled("make", "make");
        for (String needed : this == JUCE_VST3 ? JUCE_NEEDS : DPF_NEEDS) {
            assumeTrue(Files.exists(Path.of("/usr", needed)), "needs /usr/" + needed + " (.ci/run names the packages)");
        }
        Files.createDirectories(FOLDER);
        // A relative path keeps the spaces in a checkout's own from make.
        String makefile = FOLDER.relativize(MAKEFILE.toAbsolutePath()).toString();
        Process make = new ProcessBuilder("make", "-s", "-j2", "-f", makefile, goal)
                .directory(FOLDER.toFile())
                .redirectErrorStream(true)
                .start();
        String said = new String(make.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(make.onExit().join().exitValue()).as(said).isZero();
        return path();
    }
}
