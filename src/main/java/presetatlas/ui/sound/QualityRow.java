package presetatlas.ui.sound;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import presetatlas.timbre.Quality;
import presetatlas.timbre.macro.MusicalMacros;
import presetatlas.ui.kit.Context;
import presetatlas.ui.kit.Widgets;
import presetatlas.workbench.Workbench;

/** The slider of one quality, under its name and value and the words for its two ends. */
final class QualityRow {
    private static final double KEY_STEP = 0.05;

    /** Half of the last digit shown. */
    private static final double ROUNDING = 0.005;

    private QualityRow() {}

    /** Says why the sliders do not show their reach, while they do not. */
    static JLabel status(Workbench bench) {
        JLabel status = Widgets.named(Widgets.small(""), "What the macros have heard");
        bench.watch(() -> state(bench), status::setText);
        bench.watch(
                () -> isUnplayable(bench),
                unplayable -> status.setToolTipText(
                        unplayable
                                ? "Brightness, Attack, Length and Motion are found by listening, "
                                        + "and nothing here can play this library"
                                : null));
        return status;
    }

    private static boolean isUnplayable(Workbench bench) {
        return bench.capabilities().canSound() && !bench.capabilities().canRender();
    }

    private static String state(Workbench bench) {
        if (!bench.capabilities().canRender()) {
            return isUnplayable(bench) ? "No engine to listen with" : "";
        } else if (bench.macros().hasFailed()) {
            return "Cannot hear this sound";
        }
        MusicalMacros macros = bench.macros().heard();
        boolean heard = Stream.of(Quality.values())
                .allMatch(quality -> macros.reach(quality, -1).isPresent()
                        && macros.reach(quality, 1).isPresent());
        return heard ? "" : "Listening…";
    }

    static JComponent of(Context context, Quality quality) {
        Workbench bench = context.bench();
        JLabel less = Widgets.small(quality.word(-1));
        JLabel more = Widgets.small(quality.word(1));
        JLabel title = Widgets.named(Widgets.styled(new JLabel(), "font: $small.font"), quality.label() + " value");
        MacroSlider slider = Widgets.named(new MacroSlider(1, KEY_STEP), quality.label() + " macro");
        slider.connect(
                context,
                () -> bench.workspace().qualitySetting().get(quality),
                amount -> bench.editing().slideQuality(quality, amount));
        bench.watch(() -> title(bench, quality), title::setText);
        JPanel row = Widgets.panel("insets 0, gap 4 0, fillx", "[56!][0:0, grow, center][56!, right]", "[15!][13!]");
        row.add(less);
        row.add(title, "wmin 0");
        row.add(more, "wrap");
        row.add(slider, "span 3, growx, wmin 0");
        bench.watch(() -> bench.capabilities().canRender(), row::setVisible);
        bench.watch(
                () -> List.of(bench.macros().heard(), reach(bench, quality, -1), reach(bench, quality, 1)), ignored -> {
                    slider.setReach(
                            reach(bench, quality, -1).orElse(1),
                            reach(bench, quality, 1).orElse(1));
                    String tip =
                            "From −1 to +1. Double-click for 0." + side(bench, quality, -1) + side(bench, quality, 1);
                    Stream.of(less, title, more, slider).forEach(part -> part.setToolTipText(tip));
                    slider.getAccessibleContext().setAccessibleDescription(tip);
                });
        return row;
    }

    private static OptionalDouble reach(Workbench bench, Quality quality, double side) {
        return bench.macros().heard().reach(quality, side);
    }

    private static String title(Workbench bench, Quality quality) {
        double amount = bench.workspace().qualitySetting().get(quality);
        boolean beyond = Math.abs(amount) > reach(bench, quality, amount).orElse(1) + ROUNDING;
        return quality.label() + "  " + MacroSlider.text("%.2f", amount) + (beyond ? " (at its limit)" : "");
    }

    private static String side(Workbench bench, Quality quality, int sign) {
        OptionalDouble reach = reach(bench, quality, sign);
        if (reach.isEmpty()) {
            return "";
        } else if (reach.getAsDouble() < ROUNDING) {
            return "\nThis sound goes no " + quality.word(sign) + ".";
        }
        return String.format(
                Locale.ROOT,
                "\nIt gets %s as far as %s, by %s.",
                quality.word(sign),
                MacroSlider.text("%.2f", sign * reach.getAsDouble()),
                ComponentRow.labels(bench.macros().heard().mostMoved(quality, sign, ComponentRow.MAX_LISTED)));
    }
}
