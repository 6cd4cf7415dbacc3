package presetatlas.timbre.match;

import java.util.Arrays;
import java.util.OptionalDouble;

/**
 * What a recording holds before its note: silence, hiss or hum, with any clicks. It is told from a slow attack by
 * being steady, and from a quiet first stage of the note by not having the note's pitch.
 */
final class LeadIn {
    /** A whole period of mains hum. */
    private static final double FRAME_SECONDS = 0.02;
    /** What lasts is the median over quarters of a frame and of two on each side, which leaves out clicks. */
    private static final int PARTS = 4;

    private static final int AROUND = 2;
    private static final int MIN_FRAMES = 2;
    /** Beats and two-stage attacks can be steady for less than this, so it takes hiss or an abrupt start too. */
    private static final int MIN_SURE_FRAMES = 12;

    private static final int MAX_NOISE_FRAMES = 25;
    private static final int MAX_GAP_FRAMES = 75;

    // These are ratios of power.
    /** The note is at least 9 dB above the noise. */
    private static final double MIN_CONTRAST = 8;
    /** A start is abrupt if it gains 13 dB in three frames. */
    private static final double ABRUPT = 20;
    /** A frame up to 4 dB above the usual level is still noise. */
    private static final double FLUTTER = 2.5;
    /** From the first half of the lead-in to the second. More is an attack. */
    private static final double MAX_RISE = 1.5;
    /** A lasting sound within 20 dB of the loudest, and clear of the noise, belongs to the note. */
    private static final double FAINT = 0.01;
    /** Noise 60 dB down is under the floor of a sound print. */
    private static final double MIN_NOISE = 1e-6;
    /** A click with this much more energy than all that follows is itself the sound. */
    private static final double MAX_CLICK_ENERGY = 30;

    /** How far a sample must rise above the usual peak of a frame of noise. */
    private static final double CLEARANCE = 1.6;
    /** In semitones. Mains hum is 35 or 50 cents from any key. */
    private static final double SAME_PITCH = 0.25;

    private final float[] sound;
    private final int from;
    private final int rate;
    private final int size;
    private final double[] power;
    private int onset;
    private float[] noise = {};

    /** @param from the first sample that is not digital silence */
    LeadIn(float[] sound, int from, int rate) {
        this.sound = sound;
        this.from = from;
        this.rate = rate;
        size = PARTS * (int) Math.round(FRAME_SECONDS * rate / PARTS);
        onset = AlignedSound.onset(sound);
        power = new double[(sound.length - from) / size];
        double[] parts = parts();
        Arrays.setAll(
                power, i -> Arrays.stream(parts, PARTS * i, PARTS * (i + 1)).sum() / PARTS);
        double[] lasting = new double[power.length];
        Arrays.setAll(
                lasting,
                i -> median(parts, PARTS * Math.max(0, i - AROUND), PARTS * Math.min(power.length, i + AROUND + 1)));
        int frames = quietFrames(lasting);
        if (frames > 0) {
            endAt(frames, lasting);
        } else if (max(power, 0, power.length) > FLUTTER * max(lasting, 0, power.length)) {
            // Nothing that lasts stands out, so the sound may itself be a click or a short burst.
            endAt(quietFrames(power), power);
        }
    }

    /** The note's first sample. */
    int onset() {
        return onset;
    }

    /** The end of the lead-in, or nothing if it is too faint to matter or stops before the note. */
    float[] noise() {
        return noise.clone();
    }

    /** The power of each part of each frame, about the frame's mean. */
    private double[] parts() {
        double[] parts = new double[PARTS * power.length];
        for (int frame = 0; frame < power.length; frame++) {
            double mean = 0;
            for (int i = 0; i < size; i++) {
                mean += (double) sound[start(frame) + i] / size;
            }
            for (int i = 0; i < size; i++) {
                double sample = sound[start(frame) + i] - mean;
                parts[PARTS * frame + PARTS * i / size] += sample * sample * PARTS / size;
            }
        }
        return parts;
    }

    /** Walks back from the body of the note to where all that is left is steady. Returns 0 if that never comes. */
    private int quietFrames(double[] level) {
        double loudest = max(level, 0, level.length);
        double silence = MIN_NOISE * loudest;
        int body = 0;
        while (body < level.length && level[body] < loudest / 4) {
            body++;
        }
        for (int frames = body; frames >= MIN_FRAMES; frames--) {
            double usual = Math.max(silence, median(power, 0, frames));
            if (usual * MIN_CONTRAST < loudest
                    && power[frames - 1] <= FLUTTER * usual
                    && median(power, frames / 2, frames) <= MAX_RISE * Math.max(silence, median(power, 0, frames / 2))
                    && max(level, 0, frames) < Math.max(FAINT * loudest, 2 * FLUTTER * usual)
                    && (frames == body || median(power, frames, body) > MAX_RISE * usual)
                    && (frames >= MIN_SURE_FRAMES || isAbrupt(frames, usual) || isHiss(frames))) {
                double rest = Arrays.stream(power, frames, power.length).sum();
                return max(power, 0, frames) > MAX_CLICK_ENERGY * rest ? 0 : frames;
            }
        }
        return 0;
    }

    private boolean isAbrupt(int frame, double usual) {
        return max(power, frame, Math.min(power.length, frame + AROUND + 1)) > ABRUPT * usual;
    }

    /** Whether a sample says little about the next. In white noise, their difference has twice their power. */
    private boolean isHiss(int frames) {
        double excess = 0;
        for (int i = from + 1; i < start(frames); i++) {
            double step = sound[i] - sound[i - 1];
            excess += step * step - (double) sound[i] * sound[i];
        }
        return excess > 0;
    }

    private void endAt(int frames, double[] level) {
        if (frames == 0) {
            return;
        }
        double usual = median(power, 0, frames);
        double loudest = max(level, 0, level.length);
        int quietest = frames - 1;
        for (int frame = frames - 1; frame > Math.max(AROUND, frames - MAX_GAP_FRAMES); frame--) {
            quietest = level[frame] < level[quietest] ? frame : quietest;
        }
        if (usual <= MIN_NOISE * loudest) {
            onset = firstAbove(frames - 1, 0);
        } else if (level[quietest] * ABRUPT < usual) {
            onset = firstAbove(quietest, 0);
        } else {
            int buried = isAbrupt(frames, usual) ? 0 : buriedFrames(frames, level, usual, loudest);
            int end = Math.max(MIN_FRAMES, frames - buried);
            int found = buried > 0 ? start(end) : firstAbove(frames - 1, CLEARANCE * usualPeak(frames));
            float[] heard = Arrays.copyOfRange(sound, start(Math.max(0, end - MAX_NOISE_FRAMES)), start(end));
            if (!samePitch(heard, Arrays.copyOfRange(sound, start(frames), sound.length))) {
                onset = found;
                noise = heard;
            }
        }
    }

    /** How long a slow attack has been under the noise, if it rose there as it does while its amplitude next doubles. */
    private static int buriedFrames(int frames, double[] level, double usual, double loudest) {
        double emerged = (FLUTTER - 1) * usual;
        int doubled = frames;
        while (doubled < level.length - 1 && level[doubled] - usual < 4 * emerged) {
            doubled++;
        }
        return (int) ((doubled - frames) * Math.max(0, 1 - AlignedSound.ONSET * Math.sqrt(loudest / emerged)));
    }

    private double usualPeak(int frames) {
        double[] peaks = new double[Math.min(frames, MAX_NOISE_FRAMES)];
        Arrays.setAll(
                peaks, i -> AlignedSound.peak(Arrays.copyOfRange(sound, start(frames - i - 1), start(frames - i))));
        return median(peaks, 0, peaks.length);
    }

    /** The usual onset from a frame on, or the first sample after it that is clear of the noise. */
    private int firstAbove(int frame, double noisePeak) {
        float[] rest = Arrays.copyOfRange(sound, start(frame), sound.length);
        double least = Math.min(noisePeak, AlignedSound.peak(rest) / 2);
        int at = AlignedSound.onset(rest);
        while (Math.abs(rest[at]) < least) {
            at++;
        }
        return start(frame) + at;
    }

    /** In any octave. The note is heard over the noise, which would otherwise lend it its own pitch. */
    private boolean samePitch(float[] heard, float[] note) {
        OptionalDouble before = new Partials(AlignedSound.of(heard, rate, (double) heard.length / rate)).pitch();
        if (before.isEmpty()) {
            return false;
        }
        OptionalDouble after = new Partials(AlignedSound.of(note, rate, Example.HEAD_SECONDS), heard).pitch();
        return after.isPresent()
                && Math.abs(Math.IEEEremainder(after.getAsDouble() - before.getAsDouble(), 12)) < SAME_PITCH;
    }

    private int start(int frame) {
        return from + frame * size;
    }

    /** The lower of the middle two, if there are two. */
    static double median(double[] values, int from, int to) {
        double[] sorted = Arrays.copyOfRange(values, from, to);
        Arrays.sort(sorted);
        return sorted[(sorted.length - 1) / 2];
    }

    private static double max(double[] values, int from, int to) {
        return Arrays.stream(values, from, to).max().orElse(0);
    }
}
