package presetatlas.workbench;

import java.util.Optional;
import presetatlas.preset.ParameterSet;
import presetatlas.preset.Preset;
import presetatlas.space.Macros;
import presetatlas.synth.Renderer;
import presetatlas.timbre.macro.MusicalMacros;

/** All that decides one preset's musical macros, but for the renderer. */
record MacroInputs(Preset base, Macros components, ParameterSet frozen) {
    /** Those of the sound that the macros are, or would be, offsets from. */
    static MacroInputs of(Workspace now, Analysis analysis) {
        MacroTurn turn = now.turn();
        return new MacroInputs(
                turn == null ? now.current() : turn.inputs.base(), analysis.musical(now.macroKind()), now.frozen());
    }

    /** Macros that have heard nothing yet. */
    MusicalMacros macros(Optional<Renderer> renderer) {
        return MusicalMacros.of(base, components, frozen, renderer);
    }
}
