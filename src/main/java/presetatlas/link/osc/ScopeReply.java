package presetatlas.link.osc;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.illposed.osc.OSCMessage;
import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;

/** The synth's answer to a request for its scope: points of the wave, then bands of the spectrum in dB. */
@API(status = INTERNAL)
public final class ScopeReply {
    /** Where the first band of the spectrum starts. */
    public static final double MIN_HERTZ = 30;

    /** Where the last band ends. */
    public static final double MAX_HERTZ = 20_000;

    /** The frame with no points. */
    public static final ScopeReply SILENCE = new ScopeReply(new float[0], new float[0]);

    public static final int POINTS = 480;
    public static final int BANDS = 128;

    private final float[] wave;
    private final float[] spectrum;

    /** Keeps the arrays, which must not change afterwards. */
    public ScopeReply(float[] wave, float[] spectrum) {
        this.wave = wave;
        this.spectrum = spectrum;
    }

    /** Anything but a whole frame of finite floats counts as silence. */
    public static ScopeReply fromArguments(List<?> values) {
        if (values.size() != POINTS + BANDS) {
            return SILENCE;
        }
        ScopeReply frame = new ScopeReply(new float[POINTS], new float[BANDS]);
        for (int i = 0; i < values.size(); i++) {
            if (!(values.get(i) instanceof Float value) || !Float.isFinite(value)) {
                return SILENCE;
            }
            if (i < POINTS) {
                frame.wave[i] = value;
            } else {
                frame.spectrum[i - POINTS] = value;
            }
        }
        return frame;
    }

    public OSCMessage toMessage() {
        List<Float> values = new ArrayList<>();
        for (float[] part : List.of(wave, spectrum)) {
            for (float value : part) {
                values.add(value);
            }
        }
        return new OSCMessage(SynthProtocol.SCOPE_FRAME, values);
    }

    public boolean isSilent() {
        return wave.length == 0;
    }

    public float[] wave() {
        return wave.clone();
    }

    public float[] spectrum() {
        return spectrum.clone();
    }
}
