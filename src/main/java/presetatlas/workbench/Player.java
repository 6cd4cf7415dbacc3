package presetatlas.workbench;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import presetatlas.link.SynthLink;
import presetatlas.link.Target;
import presetatlas.preset.Preset;
import presetatlas.workbench.perform.AreaPlayer;
import presetatlas.workbench.playback.PresetPlayer;

/** @deprecated It forwards to {@link PresetPlayer}, and is kept for programs written against 0.2.0. */
@Deprecated(since = "0.3.0")
public final class Player {

    final PresetPlayer real;
    private final AreaPlayer areas;

    private Player(PresetPlayer real, AreaPlayer areas) {
        this.real = real;
        this.areas = areas;
    }

    @API(status = INTERNAL)
    public static Player around(PresetPlayer real, AreaPlayer areas) {
        return Forwards.to(real, Player.class, player -> new Player(player, areas));
    }

    private static Player around(Workbench bench, PresetPlayer real) {
        return around(real, AreaPlayer.of(bench, real));
    }

    @API(status = INTERNAL)
    public PresetPlayer real() {
        return real;
    }

    public static Player of(Workbench bench, SynthLink link) {
        return around(bench, PresetPlayer.of(bench, link));
    }

    public static Player of(Workbench bench, SynthLink link, Target linked, @Nullable Target first) {
        return around(bench, PresetPlayer.of(bench, link, linked, first));
    }

    public Connection connection() {
        return Connection.around(real.connection());
    }

    public Voices voices() {
        return Voices.around(real.voices());
    }

    public AreaCursors areas() {
        return AreaCursors.around(areas);
    }

    public Audition auditionStyle() {
        return Audition.around(real.auditionStyle());
    }

    public Output output() {
        return Output.around(real.output());
    }

    public MidiInput midiInput() {
        return MidiInput.around(real.midiInput());
    }

    public MidiLearn midiLearn() {
        return MidiLearn.around(real.midiLearn());
    }

    public Preset sounding() {
        return real.sounding();
    }

    public Optional<Preset> previewed() {
        return real.previewed();
    }

    public void preview(Preset preset) {
        real.preview(preset);
    }

    public void glide(Preset preset) {
        real.glide(preset);
    }

    public void endPreview() {
        real.endPreview();
    }

    public void audition() {
        real.audition();
    }

    public void sustain() {
        real.sustain();
    }

    public void play() {
        real.play();
    }

    public void keyDown(int key, int velocity) {
        real.keyDown(key, velocity);
    }

    public void keyUp(int key) {
        real.keyUp(key);
    }

    public Set<Integer> heldKeys() {
        return real.heldKeys();
    }

    public void releaseAll() {
        real.releaseAll();
    }

    public void panic() {
        real.panic();
    }

    public int panics() {
        return real.panics();
    }

    public boolean canExport() {
        return real.canExport();
    }

    public void export(Path file) {
        real.export(file);
    }
}
