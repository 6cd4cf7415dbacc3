package presetatlas.workbench;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import presetatlas.blend.History;
import presetatlas.blend.Tuning;
import presetatlas.preset.Library;
import presetatlas.preset.ParameterSet;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;
import presetatlas.progress.Progress;
import presetatlas.space.AlignedLibrary;
import presetatlas.space.Alignment;
import presetatlas.space.MacroSetting;
import presetatlas.space.Scaling;
import presetatlas.timbre.macro.QualitySetting;

/**
 * Everything that undo restores and that a workspace file holds, at one moment.
 *
 * <p>A workspace never changes once it has been handed out: a command makes a copy that differs, and gives that to
 * {@link Workbench#change}. Cells and markers are both referred to by their {@link Preset}, so whatever can be done with
 * one can be done with the other.
 */
public final class Workspace {
    private AlignedLibrary source;
    private CuratedLibrary curated;
    private Preset current;
    private List<Preset> picks = List.of();
    private List<Marker> markers = List.of();
    private List<Preset> favourites = List.of();
    private ParameterSet frozen = ParameterSet.NONE;
    private Tuning tuning = Tuning.KEPT;
    private GeneratorSetting generatorSetting = GeneratorSetting.DEFAULT;
    private MapSettings mapSettings = MapSettings.DEFAULT;
    private MacroKind macroKind = MacroKind.GLOBAL;
    private boolean plain;
    private StoredParts parts = StoredParts.NONE;
    private @Nullable MacroTurn turn;
    private List<MacroTurn> unsettled = List.of();
    private @Nullable History history;
    private @Nullable Preset blend;

    private Workspace(AlignedLibrary source, CuratedLibrary curated, Preset current) {
        this.source = source;
        this.curated = curated;
        this.current = current;
    }

    /** A workspace with no work in it but the changes that {@code curated} lays over {@code source}. */
    @API(status = INTERNAL)
    public static Workspace of(Library source, CuratedLibrary curated) {
        return new Workspace(
                AlignedLibrary.of(source, Alignment.NONE, Progress.NONE),
                curated,
                curated.library().presets().stream()
                        .filter(preset -> !preset.isEmptySlot())
                        .findFirst()
                        .orElse(curated.library().get(0)));
    }

    /** The only place where a field is set: on a copy that nothing else has seen yet. */
    private Workspace copy(Consumer<Workspace> change) {
        Workspace copy = new Workspace(source, curated, current);
        copy.picks = picks;
        copy.markers = markers;
        copy.favourites = favourites;
        copy.frozen = frozen;
        copy.tuning = tuning;
        copy.generatorSetting = generatorSetting;
        copy.mapSettings = mapSettings;
        copy.macroKind = macroKind;
        copy.plain = plain;
        copy.parts = parts;
        copy.turn = turn;
        copy.unsettled = unsettled;
        copy.history = history;
        copy.blend = blend;
        change.accept(copy);
        return copy;
    }

    Workspace withSource(AlignedLibrary value) {
        return copy(next -> next.source = value);
    }

    Workspace withCurated(CuratedLibrary value) {
        return copy(next -> next.curated = value);
    }

    @API(status = INTERNAL)
    public Workspace withCurrent(Preset value) {
        return copy(next -> next.current = value);
    }

    @API(status = INTERNAL)
    public Workspace withPicks(List<Preset> value) {
        return copy(next -> next.picks = value);
    }

    @API(status = INTERNAL)
    public Workspace withMarkers(List<Marker> value) {
        return copy(next -> next.markers = value);
    }

    @API(status = INTERNAL)
    public Workspace withFavourites(List<Preset> value) {
        return copy(next -> next.favourites = value);
    }

    @API(status = INTERNAL)
    public Workspace withFrozen(ParameterSet value) {
        return copy(next -> next.frozen = value);
    }

    @API(status = INTERNAL)
    public Workspace withTuning(Tuning value) {
        return copy(next -> next.tuning = value);
    }

    @API(status = INTERNAL)
    public Workspace withGeneratorSetting(GeneratorSetting value) {
        return copy(next -> next.generatorSetting = value);
    }

    @API(status = INTERNAL)
    public Workspace withMapSettings(MapSettings value) {
        return copy(next -> next.mapSettings = value);
    }

    @API(status = INTERNAL)
    public Workspace withMacroKind(MacroKind value) {
        return copy(next -> next.macroKind = value);
    }

    @API(status = INTERNAL)
    public Workspace withPlain(boolean value) {
        return copy(next -> next.plain = value);
    }

    @API(status = INTERNAL)
    public Workspace withParts(StoredParts value) {
        return copy(next -> next.parts = value);
    }

    Workspace withTurn(@Nullable MacroTurn value) {
        return copy(next -> next.turn = value);
    }

    Workspace plusUnsettled(MacroTurn value) {
        return copy(next -> next.unsettled =
                Stream.concat(unsettled.stream(), Stream.of(value)).toList());
    }

    Workspace withoutUnsettled(@Nullable MacroTurn value) {
        return copy(next -> next.unsettled =
                unsettled.stream().filter(other -> !other.equals(value)).toList());
    }

    @API(status = INTERNAL)
    public Workspace withHistory(@Nullable History value) {
        return copy(next -> next.history = value);
    }

    @API(status = INTERNAL)
    public Workspace withBlend(@Nullable Preset value) {
        return copy(next -> next.blend = value);
    }

    @API(status = INTERNAL)
    public <T> T part(StoredPart<T> key) {
        return parts.get(key);
    }

    /** A copy with another value for a part, or this workspace if it has that value already. */
    @API(status = INTERNAL)
    public <T> Workspace with(StoredPart<T> key, T value) {
        return Objects.equals(value, part(key)) ? this : withParts(parts.with(key, value));
    }

    /** A copy in which every reference to a preset has been through {@code change}. The library is left alone. */
    Workspace mapped(UnaryOperator<Preset> change) {
        return withCurrent(change.apply(current))
                .withPicks(picks.stream().map(change).distinct().toList())
                .withMarkers(
                        markers.stream().map(marker -> marker.mapped(change)).toList())
                .withFavourites(favourites.stream().map(change).distinct().toList())
                .withBlend(blend == null ? null : change.apply(blend))
                .withParts(parts.mapped(change));
    }

    Workspace replacing(Preset before, Preset after) {
        return mapped(preset -> preset.equals(before) ? after : preset);
    }

    /** A copy with another current sound, from which the macros start at zero. */
    @API(status = INTERNAL)
    public Workspace choosing(Preset preset) {
        return preset.equals(current) ? this : withCurrent(preset).withTurn(null);
    }

    @API(status = INTERNAL)
    public Workspace plusMarker(Marker marker) {
        return withMarkers(Stream.concat(markers.stream(), Stream.of(marker)).toList());
    }

    /** A copy in which {@code marker} takes the place of the one with the same sound. */
    Workspace replacingMarker(Marker marker) {
        return withMarkers(markers.stream()
                .map(other -> other.preset().equals(marker.preset()) ? marker : other)
                .toList());
    }

    Workspace withoutMarkers(Set<Preset> presets) {
        return withMarkers(markers.stream()
                        .filter(m -> !presets.contains(m.preset()))
                        .toList())
                .withBlend(blend == null || presets.contains(blend) ? null : blend);
    }

    /** {@code wanted}, with a number after it if a preset or marker already has that name. */
    @API(status = INTERNAL)
    public String freeName(String wanted) {
        Set<String> taken = Stream.concat(
                        library().presets().stream(), markers.stream().map(Marker::preset))
                .map(Preset::name)
                .collect(Collectors.toSet());
        String name = wanted;
        for (int number = 2; taken.contains(name); number++) {
            name = wanted + " " + number;
        }
        return name;
    }

    /** The source's presets as the user has renamed, tagged and deleted them, then the saved ones. Never empty. */
    public Library library() {
        return curated.library();
    }

    /** The presets that the user has saved into this workspace. */
    public List<Preset> saved() {
        return curated.saved();
    }

    public Schema schema() {
        return library().schema();
    }

    /** The cell or marker that the keyboard plays and the controls edit. */
    public Preset current() {
        return current;
    }

    /** Up to three cells or markers, the next corners A, B and C. */
    public List<Preset> picks() {
        return picks;
    }

    public List<Marker> markers() {
        return markers;
    }

    public Optional<Marker> markerOf(Preset preset) {
        return markers.stream().filter(marker -> marker.preset().equals(preset)).findFirst();
    }

    public List<Preset> favourites() {
        return favourites;
    }

    /** The parameters that neither blending nor macros move. */
    public ParameterSet frozen() {
        return frozen;
    }

    /** What blending does with the schema's tunings. */
    public Tuning tuning() {
        return tuning;
    }

    public Scaling scaling() {
        return mapSettings.scaling();
    }

    public MapSettings mapSettings() {
        return mapSettings;
    }

    public MacroKind macroKind() {
        return macroKind;
    }

    /** Whether the PCA macros, the pad and areas use the paper's plain arithmetic, which keeps neither key nor level. */
    @API(status = INTERNAL)
    public boolean isPlain() {
        return plain;
    }

    /** Where the macros stand. They return to zero, keeping the sound, when anything else changes the current one. */
    public MacroSetting macroSetting() {
        return turn == null ? MacroSetting.ZERO : turn.setting;
    }

    /** Likewise for Brightness, Attack, Length and Motion. */
    @API(status = INTERNAL)
    public QualitySetting qualitySetting() {
        return turn == null ? QualitySetting.ZERO : turn.qualities;
    }

    /** The clicks on the pad, once blending has begun. */
    public Optional<History> history() {
        return Optional.ofNullable(history);
    }

    /** The marker that follows the clicks of {@link #history}, once there has been one. */
    @Nullable
    @API(status = INTERNAL)
    public Preset blend() {
        return blend;
    }

    /** The source as it was read, and as aligned. The user's changes in {@link #curated} lie over the latter. */
    @API(status = INTERNAL)
    public AlignedLibrary source() {
        return source;
    }

    @API(status = INTERNAL)
    public CuratedLibrary curated() {
        return curated;
    }

    @API(status = INTERNAL)
    public GeneratorSetting generatorSetting() {
        return generatorSetting;
    }

    @API(status = INTERNAL)
    public StoredParts parts() {
        return parts;
    }

    @Nullable
    MacroTurn turn() {
        return turn;
    }

    /** The turns whose sounds are still sketches, oldest first. */
    List<MacroTurn> unsettled() {
        return unsettled;
    }
}
