package presetatlas.link.osc;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** The OSC addresses of docs/osc.md. */
@API(status = INTERNAL)
public final class SynthProtocol {
    public static final String ENGINE = "/synth/engine";
    public static final String PRESET = "/synth/preset";
    public static final String PARAMETER_PREFIX = "/synth/param/";
    public static final String NOTE = "/synth/note";
    public static final String VOICE = "/synth/voice";
    public static final String VOICE_PRESET = "/synth/voice/preset";
    public static final String VOICE_OFF = "/synth/voice/off";
    public static final String BEND = "/synth/bend";
    public static final String PANIC = "/synth/panic";
    public static final String VOLUME = "/synth/volume";
    public static final String DEVICE = "/synth/device";
    public static final String DEVICES = "/synth/devices";
    public static final String DEVICE_LIST = "/synth/devices/list";
    public static final String SCOPE = "/synth/scope";
    public static final String SCOPE_FRAME = "/synth/scope/frame";
    public static final String PING = "/synth/ping";
    public static final String PONG = "/synth/pong";

    private SynthProtocol() {}
}
