package presetatlas.workbench;

import java.util.List;
import presetatlas.perform.Touch;
import presetatlas.perform.ribbon.Correction;
import presetatlas.perform.ribbon.Finger;
import presetatlas.perform.ribbon.Scale;
import presetatlas.perform.ribbon.Span;
import presetatlas.workbench.perform.RibbonPlayer;

/** @deprecated It forwards to {@link RibbonPlayer}, and is kept for programs written against 0.2.0. */
@Deprecated(since = "0.3.0")
public final class Ribbon {
    public static final int DECIBELS = RibbonPlayer.DECIBELS;
    public static final int HIGHEST_START = RibbonPlayer.MAX_START;
    public static final int MOST_OCTAVES = RibbonPlayer.MAX_OCTAVES;

    final RibbonPlayer real;

    private Ribbon(RibbonPlayer real) {
        this.real = real;
    }

    static Ribbon around(RibbonPlayer real) {
        return Forwards.to(real, Ribbon.class, Ribbon::new);
    }

    public static Ribbon of(Workbench bench, Player player) {
        return around(RibbonPlayer.of(bench, player.real));
    }

    public void touch(Touch touch) {
        real.touch(touch);
    }

    public void silence() {
        real.silence();
    }

    public List<Note> notes() {
        return real.notes().stream()
                .map(note -> new Note(note.finger(), note.height()))
                .toList();
    }

    public boolean holds(long id) {
        return real.holds(id);
    }

    public Correction correction() {
        return real.correction();
    }

    public void correct(Correction correction) {
        real.correct(correction);
    }

    public Span span() {
        return real.span();
    }

    public int start() {
        return real.start();
    }

    public void startAt(int octave) {
        real.startAt(octave);
    }

    public void cover(int octaves) {
        real.cover(octaves);
    }

    public Scale scale() {
        return real.scale();
    }

    public int root() {
        return real.root();
    }

    public void mark(int root, Scale scale) {
        real.mark(root, scale);
    }

    /** Stands for {@link RibbonPlayer.Note}. */
    public record Note(Finger finger, double height) {
        public double decibels() {
            return new RibbonPlayer.Note(finger, height).decibels();
        }
    }
}
