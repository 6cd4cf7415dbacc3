package presetatlas.study;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import presetatlas.preset.ParameterSet;
import presetatlas.preset.Preset;
import presetatlas.progress.Progress;
import presetatlas.space.MacroSetting;
import presetatlas.space.Macros;
import presetatlas.timbre.Quality;
import presetatlas.timbre.macro.MusicalMacros;
import presetatlas.timbre.macro.QualitySetting;

/** The macros that keep key and level: the qualities, if anything can play the library, and then the components. */
final class MusicalMacroPanel implements Panel {
    private final MusicalMacros macros;
    private final List<Quality> offered;
    private final MacroSetting components;
    private final QualitySetting qualities;
    private final Preset current;

    private MusicalMacroPanel(
            MusicalMacros macros, List<Quality> offered, MacroSetting components, QualitySetting qualities) {
        this.macros = macros;
        this.offered = offered;
        this.components = components;
        this.qualities = qualities;
        current = macros.apply(components, qualities, Progress.NONE);
    }

    static Panel open(Setup setup) {
        return new MusicalMacroPanel(
                MusicalMacros.of(setup.start(), setup.musicalMacros(), ParameterSet.NONE, setup.renderer()),
                setup.renderer().isPresent() ? List.of(Quality.values()) : List.of(),
                MacroSetting.ZERO,
                QualitySetting.ZERO);
    }

    @Override
    public Preset current() {
        return current;
    }

    @Override
    public List<Control> controls() {
        List<Control> sliders = new ArrayList<>();
        for (Quality quality : offered) {
            sliders.add(slider(
                    quality.label(),
                    qualities.get(quality),
                    1,
                    to -> new MusicalMacroPanel(macros, offered, components, qualities.with(quality, to))));
        }
        for (int i = 0; i < macros.components().size(); i++) {
            int macro = i;
            sliders.add(slider(
                    macros.components().label(macro),
                    components.get(macro),
                    Macros.TRAVEL,
                    to -> new MusicalMacroPanel(macros, offered, components.with(macro, to), qualities)));
        }
        return sliders;
    }

    private static Control slider(String label, double position, double travel, DoubleFunction<Panel> move) {
        return Control.slider(label, position, travel, to -> move.apply(to).current(), move);
    }
}
