package presetatlas.testing;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import presetatlas.host.PluginFormat;
import presetatlas.host.PluginInfo;

/**
 * Tiny VST 2 instruments of our own, each built when first asked for and alone in its folder. A test is skipped where
 * there is no compiler. Load them only in a child process.
 *
 * <p>They play the key's pitch, the same every time, at a peak of {@code level / 4} for a sine at full velocity. Their
 * parameters are {@link #LEVEL}, {@link #BRIGHTNESS}, {@link #RELEASE} and {@link #WAVE}. Their programs are Pure (the
 * default), Hollow, Bright, Long, Quiet, Loud, Reedy and Short. A state that they cannot read is ignored.
 */
public final class FaultyPlugins {
    public static final String LEVEL = "0";
    /** It has no effect on a sine. */
    public static final String BRIGHTNESS = "1";
    /** The tail's time constant, up to 4 s. Only "all sound off" or a new instance ends it. */
    public static final String RELEASE = "2";
    /** Three steps: a sine, odd partials, or all. */
    public static final String WAVE = "3";
    /** Only {@link #faulty} has it. */
    public static final String FAULT = "4";

    /** What {@link #faulty} does in each block while a key is held. */
    public enum Fault {
        NONE,
        CRASH,
        HANG,
        /** To standard output and error, and it plays on. */
        PRINT,
        NAN,
        /** A state that holds this is ignored, and the last sound stays. */
        IGNORE_STATE;

        /** That of {@link #FAULT}. */
        public double value() {
            return ordinal() / (values().length - 1.0);
        }
    }

    private FaultyPlugins() {}

    /** One with nothing wrong. */
    public static PluginInfo sound() {
        return build("Tone", 1, "SOUND");
    }

    /** It also has {@link #FAULT}, and the programs Crash, Hang, Print and NaN. */
    public static PluginInfo faulty() {
        return build("Faulty", 2, "FAULTY");
    }

    public static PluginInfo crashesOnScan() {
        return build("Crasher", 3, "CRASH_ON_SCAN");
    }

    public static PluginInfo hangsOnScan() {
        return build("Hanger", 4, "HANG_ON_SCAN");
    }

    /** One that has no state but its parameters. */
    public static PluginInfo stateless() {
        return build("Stateless", 5, "NO_CHUNKS");
    }

    /** One that does not call itself an instrument. */
    public static PluginInfo effect() {
        return build("Effect", 6, "EFFECT");
    }

    /** A state as they take it, and as they give it back. */
    public static byte[] state(double level, double brightness, double release, double wave, Fault fault) {
        return String.format(
                        Locale.ROOT, "tone %.4f %.4f %.4f %.4f %.4f", level, brightness, release, wave, fault.value())
                .getBytes(StandardCharsets.US_ASCII);
    }

    private static PluginInfo build(String name, int id, String variant) {
        return new PluginInfo(
                PluginFormat.VST2,
                CCompiler.build(
                        FaultyPlugins.class,
                        "tone_vst2.c",
                        name + "/" + name + ".so",
                        "-shared",
                        "-fPIC",
                        "-DNAME=\"" + name + "\"",
                        "-DID=" + id,
                        "-D" + variant,
                        "-lm"),
                Integer.toString(id),
                name,
                "Preset Atlas",
                "1");
    }
}
