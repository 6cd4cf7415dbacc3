package presetatlas.ui.analyse;

import java.awt.BorderLayout;
import java.util.List;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSlider;
import presetatlas.preset.Preset;
import presetatlas.space.Pca;
import presetatlas.ui.kit.Context;
import presetatlas.ui.kit.Theme;
import presetatlas.ui.kit.Widgets;
import presetatlas.workbench.Workbench;
import presetatlas.workbench.playback.AuditionStyle;
import presetatlas.workbench.playback.PresetPlayer;

/** Plays the current sound as its first k components have it. */
final class RebuildControls {
    private static final int AT_FIRST = 2;

    private final Workbench bench;
    private final PresetPlayer player;
    private final JSlider slider = Widgets.named(new JSlider(0, AT_FIRST, AT_FIRST), "Components kept");
    private final JLabel readout = new JLabel("", JLabel.TRAILING);
    private final JPanel view = new JPanel(new BorderLayout(Theme.scale(8), Theme.scale(6)));
    private boolean following;

    /** {@code moved} is called when the number of components changes. */
    RebuildControls(Context context, Runnable moved) {
        bench = context.bench();
        player = context.playback();
        JButton keep = Widgets.button("Keep as edit", "Make the rebuilt sound a marker on the map", () -> {
            bench.editing().set("Rebuild", rebuilt());
            bench.endGesture();
        });
        JButton hear = Widgets.button("Hear rebuilt", "", this::hear);
        view.add(Widgets.muted("Components"), BorderLayout.WEST);
        view.add(slider, BorderLayout.CENTER);
        JPanel count = Widgets.panel("insets 0", "[64::, fill]", "");
        count.add(readout);
        view.add(count, BorderLayout.EAST);
        JPanel buttons = Widgets.panel("insets 0, gapx 8", "", "");
        buttons.add(hear);
        JButton original = Widgets.button("Hear original", "", () -> {
            player.endPreview();
            player.play();
        });
        bench.watch(() -> bench.capabilities().canPicture(), seen -> {
            hear.setText(seen ? "See rebuilt" : "Hear rebuilt");
            hear.setToolTipText(seen ? null : "Play the rebuilt sound; the keys then play it too");
            original.setText(seen ? "See original" : "Hear original");
            original.setToolTipText(seen ? null : "Play the sound as it is");
        });
        buttons.add(original);
        buttons.add(keep);
        view.add(buttons, BorderLayout.SOUTH);
        slider.addChangeListener(event -> {
            showCount();
            if (!following) {
                player.glide(rebuilt());
                player.sustain();
                moved.run();
            }
        });
        bench.watch(() -> pca().components(), components -> {
            following = true;
            slider.setMaximum(components);
            following = false;
            List.of(slider, hear, keep).forEach(control -> control.setEnabled(components > 0));
            showCount();
        });
    }

    JComponent view() {
        return view;
    }

    int count() {
        return slider.getValue();
    }

    private void showCount() {
        readout.setText(count() + " of " + slider.getMaximum());
    }

    /** The button plays whatever auditions are set to. */
    private void hear() {
        AuditionStyle.Trigger trigger = player.auditionStyle().trigger();
        player.preview(rebuilt());
        if (trigger != AuditionStyle.Trigger.HOVER) {
            player.audition();
        }
        if (trigger == AuditionStyle.Trigger.OFF) {
            player.play();
        }
    }

    private Preset rebuilt() {
        Preset current = bench.workspace().current();
        return pca().rebuild(current, count()).named(current.name() + " rebuilt from " + count());
    }

    private Pca pca() {
        return bench.analysis().map().projection().pca();
    }
}
