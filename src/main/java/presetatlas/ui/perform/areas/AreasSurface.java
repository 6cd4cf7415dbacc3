package presetatlas.ui.perform.areas;

import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import javax.swing.AbstractButton;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JToggleButton;
import presetatlas.perform.Touch;
import presetatlas.space.Point;
import presetatlas.ui.kit.Choice;
import presetatlas.ui.kit.Context;
import presetatlas.ui.kit.Widgets;
import presetatlas.ui.perform.Surface;
import presetatlas.workbench.Workbench;
import presetatlas.workbench.perform.AreaEditing;
import presetatlas.workbench.perform.AreaPlayer;

/** The Areas page: tools for making areas above the surface, and those for playing it below. */
public final class AreasSurface implements Surface {
    private static final List<Double> INERTIAS = List.of(0.0, 0.3, 1.0, 4.0);

    private final Workbench bench;
    private final AreaEditing editor;
    private final AreaPlayer cursors;
    private final AreasView pad;
    private final JPanel view =
            Widgets.panel("insets 0, gap 8, fill, wrap", "[fill, 0:0, grow]", "[][fill, 0:0, grow][]");

    private AreasSurface(Context context) {
        bench = context.bench();
        editor = AreaEditing.of(bench);
        cursors = context.areas();
        pad = new AreasView(bench, editor, cursors);
        view.add(making());
        view.add(pad);
        view.add(playing());
        new AreaKeys(pad, editor, cursors).install();
        MouseAdapter pen = new MouseAdapter() {
            @Override
            public void mouseMoved(MouseEvent event) {
                pad.setPen(
                        new Point(event.getX() / (double) pad.getWidth(), 1 - event.getY() / (double) pad.getHeight()));
            }

            @Override
            public void mouseDragged(MouseEvent event) {
                mouseMoved(event);
            }
        };
        pad.addMouseMotionListener(pen);
        pad.addHierarchyListener(event -> cursors.setShown(pad.isShowing()));
        bench.watch(
                () -> List.of(
                        bench.workspace(),
                        bench.analysis(),
                        List.of(cursors.cursors(), cursors.mix(), cursors.isLooping(), cursors.isRecording()),
                        List.of(
                                editor.selected(),
                                editor.corner(),
                                editor.draft(),
                                editor.refused(),
                                editor.refusal())),
                ignored -> pad.repaint());
    }

    public static Surface of(Context context) {
        return new AreasSurface(context);
    }

    private JPanel making() {
        JPanel row = Widgets.panel("insets 0, gap 4", "[][][]12[]push[][][]", "");
        for (AreaTool tool : AreaTool.values()) {
            row.add(toggle(tool.title, tool.hint, () -> pad.tool() == tool, on -> use(tool)));
        }
        JButton fill = button("Fill", "", () -> true, () -> {
            editor.fill();
            use(AreaTool.PLAY);
        });
        bench.watch(editor::filling, what -> fill.setToolTipText("Replace the areas with " + what));
        row.add(fill);
        BooleanSupplier selected = () -> editor.selected().isPresent();
        row.add(button(
                "Use current sound", "Give the selected area the sound chosen in the list", selected, editor::assign));
        row.add(button("Delete", "Delete the selected corner or area", selected, editor::delete));
        row.add(button("Clear", "Delete every area", () -> !editor.areas().isEmpty(), editor::clear));
        return row;
    }

    private JPanel playing() {
        JPanel row = Widgets.panel("insets 0, gap 4", "[][][]12[]push[]", "");
        row.add(toggle(
                "Record",
                "Record a path, from your next touch until you press this again",
                cursors::isRecording,
                on -> {
                    use(AreaTool.PLAY);
                    cursors.setRecording(on);
                }));
        JToggleButton loop =
                toggle("Loop", "Play the recorded path over and over", cursors::isLooping, cursors::setLooping);
        bench.watch(cursors::pathSeconds, seconds -> {
            loop.setEnabled(seconds > 0);
            loop.setText(seconds > 0 ? String.format(Locale.ROOT, "Loop %.1f s", seconds) : "Loop");
        });
        row.add(loop);
        row.add(button("Clear path", "Forget the recorded path", () -> cursors.pathSeconds() > 0, cursors::clearPath));
        row.add(inertia());
        row.add(button(
                "Keep sound",
                "Keep the sound under the cursor as a marker on the map",
                () -> cursors.mix().isPresent(),
                cursors::keep));
        return row;
    }

    private JComponent inertia() {
        List<Double> offered = new ArrayList<>();
        Choice choice = new Choice(
                "Inertia",
                "How long a thrown cursor takes to lose two thirds of its speed",
                index -> cursors.setInertia(offered.get(index)));
        bench.watch(cursors::inertia, seconds -> {
            offered.clear();
            offered.addAll(INERTIAS);
            if (!offered.contains(seconds)) {
                offered.add(seconds);
            }
            choice.show(
                    offered.stream()
                            .map(time -> time == 0 ? "No inertia" : String.format(Locale.ROOT, "Inertia %.1f s", time))
                            .toList(),
                    offered.indexOf(seconds));
        });
        return choice.box();
    }

    private void use(AreaTool tool) {
        editor.reset();
        pad.setTool(tool);
        bench.changed();
    }

    private JButton button(String text, String tip, BooleanSupplier enabled, Runnable action) {
        JButton button = Widgets.button(text, tip, action);
        bench.watch(enabled::getAsBoolean, button::setEnabled);
        return backToPad(button);
    }

    private JToggleButton toggle(String text, String tip, BooleanSupplier on, Consumer<Boolean> set) {
        JToggleButton toggle = Widgets.named(new JToggleButton(text), text + " areas");
        toggle.setToolTipText(tip);
        toggle.addActionListener(event -> {
            set.accept(toggle.isSelected());
            toggle.setSelected(on.getAsBoolean());
        });
        bench.watch(on::getAsBoolean, toggle::setSelected);
        return backToPad(toggle);
    }

    /** Whatever a button does, the next step is on the pad. */
    private <T extends AbstractButton> T backToPad(T button) {
        button.setRequestFocusEnabled(false);
        button.addActionListener(event -> pad.requestFocusInWindow());
        return button;
    }

    @Override
    public JComponent view() {
        return view;
    }

    @Override
    public JComponent pad() {
        return pad;
    }

    @Override
    public String hint() {
        if (!editor.refusal().isEmpty()) {
            return editor.refusal();
        } else if (pad.tool() != AreaTool.DRAW && editor.areas().isEmpty()) {
            return "Select sounds on the map or in the list and press Fill, or choose Draw.";
        }
        return cursors.isRecording() ? "Play a path, then press Record again or Space to loop it." : pad.tool().hint;
    }

    @Override
    public void touch(Touch touch) {
        // A finger that went down to play is lifted there too, whichever tool has been chosen since.
        if (pad.tool() == AreaTool.PLAY || touch.phase() != Touch.Phase.DOWN) {
            cursors.touch(touch);
        }
        if (pad.tool() == AreaTool.DRAW) {
            editor.draw(touch);
        } else if (pad.tool() == AreaTool.SHAPE) {
            editor.shape(touch);
        }
    }

    @Override
    public void silence() {
        editor.reset();
        cursors.silence();
    }
}
