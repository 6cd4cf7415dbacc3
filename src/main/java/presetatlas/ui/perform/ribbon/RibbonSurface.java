package presetatlas.ui.perform.ribbon;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import presetatlas.perform.Touch;
import presetatlas.perform.ribbon.Correction;
import presetatlas.perform.ribbon.Scale;
import presetatlas.perform.ribbon.Span;
import presetatlas.ui.kit.Choice;
import presetatlas.ui.kit.Context;
import presetatlas.ui.kit.SideWindow;
import presetatlas.ui.kit.Widgets;
import presetatlas.ui.perform.Surface;
import presetatlas.ui.play.Pitches;
import presetatlas.workbench.Workbench;
import presetatlas.workbench.perform.RibbonPlayer;

/** The ribbon, under its options and a picture of what it does to the pitch. */
public final class RibbonSurface implements Surface {
    private final Context context;
    private final RibbonPlayer ribbon;
    private final PitchView pitch;
    private final RibbonStrip strip;
    private final JPanel view = Widgets.panel(
            "insets 0, gap 8, fill, wrap", "[fill, 0:0, grow]", "[][fill, 0:0, grow 45][fill, 0:0, grow 55]");

    private RibbonSurface(Context context) {
        this.context = context;
        ribbon = RibbonPlayer.of(context.bench(), context.playback());
        pitch = new PitchView(ribbon);
        strip = new RibbonStrip(ribbon, new KeyFinger(ribbon, this::touch));
        view.add(tools(context.bench()));
        view.add(pitch);
        view.add(strip);
    }

    public static Surface of(Context context) {
        return new RibbonSurface(context);
    }

    private JPanel tools(Workbench bench) {
        Choice mode = new Choice(
                "Pitch mapping",
                "Adaptive is in tune where you land, and free after that. Discrete keeps to keys. Plain corrects nothing",
                i -> ribbon.correct(List.of(Correction.values()).get(i)));
        Choice start = new Choice("Lowest note", "The ribbon's lowest note (Page Up, Page Down)", ribbon::startAt);
        Choice octaves = new Choice("Octaves", "How far the ribbon reaches", i -> ribbon.cover(i + 1));
        Choice root = new Choice("Root", "The root of the marked scale", i -> ribbon.mark(i, ribbon.scale()));
        Choice scale = new Choice(
                "Scale",
                "The notes to mark; all can be played",
                i -> ribbon.mark(ribbon.root(), List.of(Scale.values()).get(i)));
        List<String> starts = IntStream.rangeClosed(0, RibbonPlayer.MAX_START)
                .mapToObj(i -> "C" + i)
                .toList();
        List<String> reaches = IntStream.rangeClosed(1, RibbonPlayer.MAX_OCTAVES)
                .mapToObj(i -> i + (i == 1 ? " octave" : " octaves"))
                .toList();
        List<String> roots =
                IntStream.range(0, Span.OCTAVE).mapToObj(RibbonStrip::letter).toList();
        bench.watch(() -> List.of(ribbon.correction(), ribbon.span(), ribbon.root(), ribbon.scale()), options -> {
            show(mode, Correction.values(), ribbon.correction());
            start.show(starts, ribbon.start());
            octaves.show(reaches, ribbon.span().octaves() - 1);
            root.show(roots, ribbon.root());
            show(scale, Scale.values(), ribbon.scale());
            refresh();
        });
        JPanel tools = Widgets.panel("insets 0, gap 6", "[]12[][][]12[][][]push[]", "");
        tools.add(mode.box());
        addLabelled(tools, "Range", start, octaves);
        addLabelled(tools, "Marks", root, scale);
        tools.add(Widgets.button(
                "Simulate…",
                "How well simulated players keep in tune, with and without correction",
                () -> SideWindow.show(
                        SwingUtilities.getWindowAncestor(view), "Simulated players", new SimulationPanel().view())));
        Stream.of(mode, start, octaves, root, scale)
                .forEach(choice -> Widgets.styled(choice.box(), "minimumWidth: 48"));
        return tools;
    }

    private static void addLabelled(JPanel tools, String text, Choice first, Choice second) {
        JLabel label = Widgets.muted(text);
        label.setLabelFor(first.box());
        tools.add(label);
        tools.add(first.box());
        tools.add(second.box());
    }

    private static <E extends Enum<E>> void show(Choice choice, E[] all, E chosen) {
        List<String> titles = Stream.of(all)
                .map(option ->
                        option.name().charAt(0) + option.name().substring(1).toLowerCase(Locale.ROOT))
                .toList();
        choice.show(titles, List.of(all).indexOf(chosen));
    }

    /** Such as "A4 +12 ¢". */
    static String pitchText(double pitch) {
        int key = (int) Math.round(pitch);
        long cents = Math.round(100 * (pitch - key));
        return Pitches.name(key) + " " + (cents == 0 ? "±" : cents > 0 ? "+" : "−") + Math.abs(cents) + " ¢";
    }

    @Override
    public JComponent view() {
        return view;
    }

    @Override
    public JComponent pad() {
        return strip;
    }

    @Override
    public String hint() {
        if (context.playback().connection().isSilent()) {
            return "No synth is playing this library. Open another, or connect a synth, to hear the ribbon.";
        }
        return switch (ribbon.correction()) {
            case ADAPTIVE ->
                "Press the ribbon: every note starts in tune. Wobble for vibrato, slide to glide. Keys: arrows, Space.";
            case DISCRETE -> "Press the ribbon and slide from key to key; higher up is louder. Keys: arrows, Space.";
            case PLAIN ->
                "Press the ribbon: only the middle of a key is in tune; higher up is louder. Keys: arrows, Space.";
        };
    }

    @Override
    public void touch(Touch touch) {
        ribbon.touch(touch);
        refresh();
    }

    @Override
    public void silence() {
        ribbon.silence();
        refresh();
    }

    private void refresh() {
        pitch.follow();
        strip.repaint();
    }
}
