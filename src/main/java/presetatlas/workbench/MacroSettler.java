package presetatlas.workbench;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;
import presetatlas.preset.Preset;
import presetatlas.progress.Progress;
import presetatlas.synth.RenderException;
import presetatlas.synth.Renderer;
import presetatlas.timbre.macro.MusicalMacros;

/**
 * Gives a file the exact sounds in place of the macros' sketches of one moment. Any thread may use it, and it is slow.
 * Where the renderer fails, the sketch stays, as it does on the workbench, which tells the user.
 */
@API(status = INTERNAL)
public final class MacroSettler {
    private final Map<MacroTurn, MusicalMacros> turns;
    private final Optional<Renderer> renderer;

    MacroSettler(Map<MacroTurn, MusicalMacros> turns, Optional<Renderer> renderer) {
        this.turns = turns;
        this.renderer = renderer;
    }

    /** The workspace of that moment as it is about to be. It is the same one if nothing is to come. */
    public Workspace settled(Workspace workspace) {
        Workspace settled = workspace;
        for (MacroTurn turn : workspace.unsettled()) {
            settled = turn.settledIn(settled, exact(turn));
        }
        return settled;
    }

    /** The exact sound under the same name, or {@code sound} itself if it is no sketch. */
    public Preset settled(Preset sound) {
        return turns.keySet().stream()
                .filter(turn -> turn.made(sound))
                .findFirst()
                .map(turn -> sound.withValues(exact(turn).toArray()))
                .orElse(sound);
    }

    private Preset exact(MacroTurn turn) {
        MusicalMacros macros = turns.get(turn);
        try {
            return macros == null ? turn.sketch : turn.exact(macros, renderer, Progress.NONE);
        } catch (RenderException e) {
            return turn.sketch;
        }
    }
}
