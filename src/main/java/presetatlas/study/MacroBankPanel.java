package presetatlas.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import presetatlas.preset.Preset;
import presetatlas.space.MacroSetting;
import presetatlas.space.Macros;

/** Banks of macro sliders. The first bank offsets the starting preset, and each other bank the result of the last. */
final class MacroBankPanel implements Panel {
    private final List<Macros> banks;
    private final List<MacroSetting> settings;
    private final Order order;

    /** The preset that enters each bank, and then the one that leaves the last. */
    private final List<Preset> stages = new ArrayList<>();

    MacroBankPanel(Preset origin, List<Macros> banks, Order order) {
        this(origin, banks, Collections.nCopies(banks.size(), MacroSetting.ZERO), order);
    }

    private MacroBankPanel(Preset origin, List<Macros> banks, List<MacroSetting> settings, Order order) {
        this.order = order;
        this.banks = banks;
        this.settings = settings;
        stages.add(origin);
        for (int bank = 0; bank < banks.size(); bank++) {
            stages.add(banks.get(bank).apply(stages.get(bank), settings.get(bank)));
        }
    }

    @Override
    public Preset current() {
        return stages.get(banks.size());
    }

    @Override
    public Order order() {
        return order;
    }

    @Override
    public List<Control> controls() {
        List<Control> sliders = new ArrayList<>();
        for (int bank = 0; bank < banks.size(); bank++) {
            for (int macro = 0; macro < banks.get(bank).size(); macro++) {
                sliders.add(slider(bank, macro));
            }
        }
        return sliders;
    }

    private Control slider(int bank, int macro) {
        MacroSetting setting = settings.get(bank);
        return Control.slider(
                banks.get(bank).label(macro),
                setting.get(macro),
                Macros.TRAVEL,
                position -> preview(bank, setting.with(macro, position)),
                position -> with(bank, setting.with(macro, position)));
    }

    private Preset preview(int bank, MacroSetting setting) {
        Preset preset = banks.get(bank).apply(stages.get(bank), setting);
        for (int later = bank + 1; later < banks.size(); later++) {
            preset = banks.get(later).apply(preset, settings.get(later));
        }
        return preset;
    }

    private Panel with(int bank, MacroSetting setting) {
        List<MacroSetting> changed = new ArrayList<>(settings);
        changed.set(bank, setting);
        return new MacroBankPanel(stages.get(0), banks, changed, order);
    }
}
