package presetatlas.workbench;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import presetatlas.preset.Preset;
import presetatlas.progress.Progress;
import presetatlas.space.MacroSetting;
import presetatlas.space.Macros;
import presetatlas.synth.Renderer;
import presetatlas.timbre.macro.MusicalMacros;
import presetatlas.timbre.macro.QualitySetting;

/**
 * The macros' positions after one move, and the sound that they are offsets from.
 *
 * <p>The move gives a {@link #sketch} at once. The {@link #exact} sound takes listening, and holds all that it needs
 * here, so it can be found even after the user has gone on to something else.
 */
final class MacroTurn {
    final MacroInputs inputs;
    final MacroSetting setting;
    final QualitySetting qualities;
    final Preset sketch;

    /** The paper's macros, if they stand in for the components. They then act on what the qualities make. */
    private final @Nullable Macros plain;

    /** The right components, where those of {@link #inputs} are from before a change made a moment ago. */
    private final @Nullable Supplier<Macros> refit;

    MacroTurn(Workspace now, Analysis analysis, MusicalMacros macros, MacroSetting setting, QualitySetting qualities) {
        this.setting = setting;
        this.qualities = qualities;
        inputs = MacroInputs.of(now, analysis);
        plain = now.isPlain() ? analysis.macros(now.macroKind()) : null;
        refit = musicalSetting().equals(MacroSetting.ZERO) ? null : analysis.refit(now);
        sketch = finished(macros.sketch(musicalSetting(), qualities));
    }

    private MacroSetting musicalSetting() {
        return plain == null ? setting : MacroSetting.ZERO;
    }

    private Preset finished(Preset musical) {
        return plain == null ? musical : plain.apply(musical, setting).withValuesOf(inputs.base(), inputs.frozen());
    }

    /** Whether {@link #exact} may differ from the sketch. */
    boolean needsSettling(boolean canListen) {
        return refit != null
                || (canListen
                        && !(musicalSetting().equals(MacroSetting.ZERO) && qualities.equals(QualitySetting.ZERO)));
    }

    /**
     * This is slow.
     *
     * @param macros those of {@link #inputs}, with whatever they have heard so far
     */
    Preset exact(MusicalMacros macros, Optional<Renderer> renderer, Progress progress) {
        MusicalMacros fitted =
                refit == null ? macros : new MacroInputs(inputs.base(), refit.get(), inputs.frozen()).macros(renderer);
        return finished(fitted.apply(musicalSetting(), qualities, progress));
    }

    /** Whether {@code sound} is the sketch, under any name. One that has not left the base is the base. */
    boolean made(Preset sound) {
        return sound.sameSound(sketch) && !sketch.sameValues(inputs.base());
    }

    /** A copy of {@code now} with {@code exact} for the sketch, which may have been left behind or saved since. */
    Workspace settledIn(Workspace now, Preset exact) {
        Workspace rest = now.withoutUnsettled(this);
        if (equals(now.turn())) {
            return Editing.edited(rest, exact);
        }
        Set<Preset> sketches = Stream.concat(now.markers().stream().map(Marker::preset), now.saved().stream())
                .filter(this::made)
                .collect(Collectors.toSet());
        UnaryOperator<Preset> settle = sound -> sketches.contains(sound) ? sound.withValues(exact.toArray()) : sound;
        List<Preset> saved = now.saved().stream().map(settle).toList();
        CuratedLibrary curated = now.curated();
        return rest.mapped(settle)
                .withCurated(
                        saved.equals(now.saved())
                                ? curated
                                : new CuratedLibrary(
                                        now.source().library(), curated.relabelled(), curated.removed(), saved));
    }
}
