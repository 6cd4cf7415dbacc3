package presetatlas.ui.picture;

import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import javax.swing.JPanel;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;
import presetatlas.synth.Note;
import presetatlas.synth.dx7.Dx7Shapes;
import presetatlas.ui.kit.Canvas;
import presetatlas.ui.kit.Drawing;
import presetatlas.ui.kit.Theme;
import presetatlas.ui.kit.Widgets;
import presetatlas.ui.play.Pitches;

/** The algorithm, envelopes and LFO of a DX7 voice. Each picture reads its sound when painted. */
public final class Dx7Pictures {
    /** The note whose curves are drawn. */
    static final Note NOTE = Note.of(60, 100, 2, 3);

    private static final int POINTS = 400;

    private Dx7Pictures() {}

    static JComponent column(Supplier<Preset> sound) {
        JPanel view = Widgets.panel(
                "insets 0, gap 6, fill",
                "[0:0, grow 60, fill][0:0, grow 40, fill]",
                "[0:52, grow 30, fill][0:52, grow 30, fill][0:76, grow 40, fill]");
        view.add(algorithm(sound), "spany 2");
        view.add(new PitchTile(sound), "wrap");
        view.add(lfo(sound), "wrap");
        view.add(new OperatorEnvelopesTile(sound), "span");
        return view;
    }

    /** The operator stacks, with feedback and output levels. */
    public static JComponent algorithm(Supplier<Preset> sound) {
        return new AlgorithmTile(fitting(sound));
    }

    /** The LFO's wave, with its delay. */
    public static JComponent lfo(Supplier<Preset> sound) {
        return new LfoTile(fitting(sound));
    }

    /** The ratio or frequency that an operator's mode, coarse and fine come to. */
    public static JComponent frequency(int operator, Supplier<Preset> sound) {
        Supplier<Preset> voice = fitting(sound);
        Canvas view = new Canvas("Op " + operator + " frequency") {
            @Override
            protected void draw(Graphics2D g) {
                Dx7Shapes shapes = Dx7Shapes.of(voice.get());
                g.setFont(Theme.strongFont());
                g.setColor(Theme.text());
                Drawing.centred(g, tuning(shapes, operator), getWidth() / 2.0, getHeight() / 2.0 - Theme.scale(8));
                g.setFont(Theme.smallFont());
                g.setColor(Theme.muted());
                Drawing.centred(
                        g,
                        shapes.carriers().contains(operator) ? "carrier" : "modulator",
                        getWidth() / 2.0,
                        getHeight() / 2.0 + Theme.scale(8));
            }
        };
        view.setOpaque(false);
        return view;
    }

    /** How an operator's level changes along the keyboard, within 24 dB either way, above its break point's name. */
    public static JComponent scaling(int operator, Supplier<Preset> sound) {
        Supplier<Preset> voice = fitting(sound);
        Canvas view = new Canvas("Op " + operator + " scaling curve") {
            @Override
            protected void draw(Graphics2D g) {
                double[] gains = scalingDecibels(voice.get(), operator);
                Rectangle2D plot = new Rectangle2D.Double(1, 1, getWidth() - 2, getHeight() - Theme.scale(16));
                Tile.wave(
                        g,
                        plot,
                        Arrays.stream(gains).map(gain -> gain / 24).toArray(),
                        Arrays.stream(gains).anyMatch(gain -> gain != 0));
                int point = (int) voice.get().value("op" + operator + ".breakPoint");
                g.setColor(Theme.text());
                g.fill(Drawing.circle(
                        new Point2D.Double(plot.getX() + point / 99.0 * plot.getWidth(), plot.getCenterY()), 2));
                g.setFont(Theme.smallFont());
                g.setColor(Theme.muted());
                Drawing.centred(g, breakPointName(point), plot.getCenterX(), getHeight() - Theme.scale(7));
            }
        };
        view.setOpaque(false);
        view.setToolTipText("Level along the keyboard, within 24 dB either way. C3 is middle C");
        return view;
    }

    /** Break point 0 is A-1 and 39 is middle C, which Yamaha calls C3. */
    static String breakPointName(int point) {
        return Pitches.name(point + 9).replace('#', '♯');
    }

    /** What keyboard scaling adds to an operator's level at each of the 100 keys that a break point can be. */
    static double[] scalingDecibels(Preset preset, int operator) {
        String op = "op" + operator + ".";
        Preset steady = preset.with("transpose", 0);
        for (String field : List.of("rate1", "level1", "level2", "level3")) {
            steady = steady.with(op + field, 99);
        }
        Dx7Shapes scaled = Dx7Shapes.of(steady);
        Dx7Shapes flat = Dx7Shapes.of(steady.with(op + "leftDepth", 0).with(op + "rightDepth", 0));
        return IntStream.rangeClosed(21, 120)
                .mapToObj(key -> Note.of(key, 100, 0.02, 0.02))
                .mapToDouble(note -> scaled.envelope(operator, note, 2)[1] - flat.envelope(operator, note, 2)[1])
                .toArray();
    }

    /** A picture may outlive its library by a moment. */
    private static Supplier<Preset> fitting(Supplier<Preset> sound) {
        Schema schema = sound.get().schema();
        return () -> sound.get().schema().equals(schema) ? sound.get() : schema.defaults();
    }

    static String tuning(Dx7Shapes voice, int operator) {
        double tuning = voice.tuning(operator);
        return String.format(
                Locale.ROOT, !voice.isFixed(operator) ? "×%.2f" : tuning < 100 ? "%.2f Hz" : "%.0f Hz", tuning);
    }

    /** Such as "rates 99 40 30 60, levels 99 80 0 0". */
    static String steps(Preset preset, String owner) {
        return "rates " + four(preset, owner + ".rate") + ", levels " + four(preset, owner + ".level");
    }

    private static String four(Preset preset, String stem) {
        return IntStream.rangeClosed(1, Envelope.STEPS)
                .mapToObj(step -> String.valueOf((int) preset.value(stem + step)))
                .collect(Collectors.joining(" "));
    }

    private static final class PitchTile extends Tile {
        PitchTile(Supplier<Preset> sound) {
            super("Pitch", sound);
        }

        private static double[] semitones(Preset preset) {
            return Dx7Shapes.of(preset).pitchEnvelope(NOTE, POINTS);
        }

        private static double furthest(double[] semitones) {
            return Arrays.stream(semitones).map(Math::abs).max().orElseThrow();
        }

        @Override
        String figure(Preset preset) {
            double furthest = furthest(semitones(preset));
            return furthest == 0 ? "flat" : String.format(Locale.ROOT, "±%.1f st", furthest);
        }

        @Override
        String explain(Preset preset, Point2D pixel) {
            return "Pitch envelope: " + steps(preset, "pitch");
        }

        @Override
        void plot(Graphics2D g, Rectangle2D plot, Preset preset) {
            double[] semitones = semitones(preset);
            double furthest = furthest(semitones);
            wave(
                    g,
                    plot,
                    Arrays.stream(semitones)
                            .map(pitch -> pitch / Math.max(1, furthest))
                            .toArray(),
                    furthest > 0);
        }
    }

    private static final class LfoTile extends Tile {
        LfoTile(Supplier<Preset> sound) {
            super("LFO", sound);
        }

        private static boolean acts(Preset preset) {
            boolean tremolo = IntStream.rangeClosed(1, AlgorithmDiagram.OPERATORS)
                    .anyMatch(operator -> preset.value("op" + operator + ".ampModSens") > 0);
            return preset.value("lfo.pitchDepth") * preset.value("pitchModSens") > 0
                    || (tremolo && preset.value("lfo.ampDepth") > 0);
        }

        /** Long enough for a slow wave or a long delay to show, and short enough for a fast wave. */
        private static double seconds(Preset preset) {
            double delay = preset.value("lfo.delay") / 99;
            return Math.min(20, 3 / Dx7Shapes.of(preset).lfoHertz() + 4 * delay * delay * delay);
        }

        @Override
        String figure(Preset preset) {
            return acts(preset)
                    ? String.format(Locale.ROOT, "%.2f Hz", Dx7Shapes.of(preset).lfoHertz())
                    : "off";
        }

        @Override
        String explain(Preset preset, Point2D pixel) {
            return reading(preset, "lfo.wave")
                    + String.format(
                            Locale.ROOT,
                            ", %.2f Hz. The first %.1f s are drawn.",
                            Dx7Shapes.of(preset).lfoHertz(),
                            seconds(preset));
        }

        @Override
        void plot(Graphics2D g, Rectangle2D plot, Preset preset) {
            double seconds = seconds(preset);
            wave(
                    g,
                    plot,
                    Dx7Shapes.of(preset).lfo(Note.of(NOTE.key(), NOTE.velocity(), seconds, seconds), POINTS),
                    acts(preset));
        }
    }
}
