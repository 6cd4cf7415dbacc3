package presetatlas.synth.atoms;

import java.util.Arrays;
import presetatlas.synth.Voice;

/** The atoms that are sounding. Each is a cosine and a Gaussian, both run by recurrence. */
final class AtomBank implements Atoms.Sink {
    /** Room for chance, and for the atoms that are waiting for their turn. An atom that finds none is left out. */
    private static final int CAPACITY = 3 * (int) AtomScheduler.BUDGET;

    private static final class Atom {
        private long first;
        private long end;
        private double wave;
        private double waveBefore;
        private double twiceCosine;
        private double bell;
        private double growth;
        private double slowing;
        private double pan;
    }

    final double[] middle = new double[Voice.BLOCK];
    final double[] side = new double[Voice.BLOCK];
    private final Atom[] atoms = new Atom[CAPACITY];
    private final int sampleRate;
    private int count;
    private long frame;

    AtomBank(int sampleRate) {
        this.sampleRate = sampleRate;
        Arrays.setAll(atoms, i -> new Atom());
    }

    void clear() {
        count = 0;
        frame = 0;
    }

    /** When the next block ends, in seconds. */
    double horizon() {
        return (double) (frame + Voice.BLOCK) / sampleRate;
    }

    @Override
    public void accept(double time, double hertz, double width, double amplitude, double pan) {
        double centre = time * sampleRate;
        double sigma = width * sampleRate;
        long first = Math.max(frame, (long) Math.ceil(centre - AtomScheduler.REACH * sigma));
        long end = (long) Math.ceil(centre + AtomScheduler.REACH * sigma);
        if (count == CAPACITY || end <= first) {
            return;
        }
        double offset = first - centre;
        double omega = 2 * Math.PI * hertz / sampleRate;
        double sharpness = 1 / (sigma * sigma);
        Atom atom = atoms[count++];
        atom.first = first;
        atom.end = end;
        atom.wave = Math.cos(omega * offset);
        atom.waveBefore = Math.cos(omega * (offset - 1));
        atom.twiceCosine = 2 * Math.cos(omega);
        atom.bell = amplitude * Math.exp(-offset * offset * sharpness);
        atom.growth = Math.exp(-(2 * offset + 1) * sharpness);
        atom.slowing = Math.exp(-2 * sharpness);
        atom.pan = pan;
    }

    /** Fills {@link #middle} and {@link #side} with the next block, and tells whether it may hold any sound. */
    boolean render() {
        Arrays.fill(middle, 0);
        Arrays.fill(side, 0);
        boolean sounds = count > 0;
        for (int i = count - 1; i >= 0; i--) {
            Atom atom = atoms[i];
            add(atom);
            if (atom.end <= frame + Voice.BLOCK) {
                atoms[i] = atoms[--count];
                atoms[count] = atom;
            }
        }
        frame += Voice.BLOCK;
        return sounds;
    }

    private void add(Atom atom) {
        double wave = atom.wave;
        double waveBefore = atom.waveBefore;
        double bell = atom.bell;
        double growth = atom.growth;
        int end = (int) Math.min(Voice.BLOCK, atom.end - frame);
        for (int i = (int) Math.max(0, atom.first - frame); i < end; i++) {
            double sample = wave * bell;
            middle[i] += sample;
            side[i] += sample * atom.pan;
            double next = atom.twiceCosine * wave - waveBefore;
            waveBefore = wave;
            wave = next;
            bell *= growth;
            growth *= atom.slowing;
        }
        atom.wave = wave;
        atom.waveBefore = waveBefore;
        atom.bell = bell;
        atom.growth = growth;
    }
}
