package presetatlas.link.server;

import java.util.List;
import presetatlas.catalog.Instruments;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;
import presetatlas.synth.LiveSynth;

/** The controls of the bundled synth. */
record BundledControls(LiveSynth synth) implements SoundControls {
    @Override
    public List<String> engines() {
        return Instruments.ids();
    }

    @Override
    public Schema schema(String engine) {
        return Instruments.byId(engine).schema();
    }

    @Override
    public Schema schema() {
        return synth.instrument().schema();
    }

    @Override
    public void select(String engine) {
        synth.select(Instruments.byId(engine));
        // Also for the engine in use, so that this always leads to the same sound.
        synth.preset(schema().defaults());
    }

    @Override
    public void preset(Preset preset) {
        synth.preset(preset);
    }

    @Override
    public void parameter(int index, double value) {
        synth.parameter(index, value);
    }

    @Override
    public void voice(int id, double pitch, double level) {
        synth.voice(id, pitch, level);
    }

    @Override
    public void voiceSound(int id, String engine, Preset preset) {
        synth.voiceSound(id, Instruments.byId(engine), preset);
    }

    @Override
    public void voiceOff(int id) {
        synth.voiceOff(id);
    }

    @Override
    public void note(int key, int velocity) {
        synth.note(key, velocity);
    }

    @Override
    public void bend(double semitones) {
        synth.bend(semitones);
    }

    @Override
    public void volume(double decibels) {
        synth.volume(decibels);
    }

    @Override
    public void panic() {
        synth.panic();
    }
}
