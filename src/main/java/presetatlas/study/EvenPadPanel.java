package presetatlas.study;

import java.util.List;
import java.util.Optional;
import presetatlas.blend.Blending;
import presetatlas.blend.ContrastGenerator;
import presetatlas.blend.EvenPad;
import presetatlas.preset.ParameterSet;
import presetatlas.preset.Preset;
import presetatlas.progress.Progress;
import presetatlas.space.Point;
import presetatlas.study.user.Affordance.PadAffordance;
import presetatlas.synth.Renderer;

/** The even pad, with nothing frozen. The user tries each place as it sounds once the pad has listened to it. */
final class EvenPadPanel implements Panel {
    private final Blending blending;
    private final Optional<Renderer> renderer;
    private final EvenPad pad;

    private EvenPadPanel(Blending blending, Optional<Renderer> renderer) {
        this.blending = blending;
        this.renderer = renderer;
        pad = EvenPad.of(blending.pad(), ParameterSet.NONE, renderer);
    }

    static Panel open(Setup setup) {
        return new EvenPadPanel(
                setup.blending(setup.picked(), ContrastGenerator.with(setup.hyperparameters())), setup.renderer());
    }

    @Override
    public Preset current() {
        return blending.pad().a();
    }

    @Override
    public List<Control> controls() {
        return List.of(new PanelControl(
                "Pad",
                new PadAffordance(blending.pad(), this::at),
                cursor -> new EvenPadPanel(blending.click(cursor, at(cursor), ParameterSet.NONE), renderer)));
    }

    private Preset at(Point cursor) {
        return pad.at(cursor, Progress.NONE).preset();
    }
}
