// The test instrument on DPF, as VST3 or CLAP. Its VST3 component is its own controller.
#include "DistrhoPluginMain.cpp"
#include "tone.h"

START_NAMESPACE_DISTRHO

class DpfTone : public Plugin {
    // The meter is first, since a host cannot read the first parameter of DPF 1.6 as VST3.
    enum { METER, LEVEL, OCTAVE, WAVE, BYPASS, COUNT };
    Tone tone;

public:
    DpfTone() : Plugin(COUNT, 3, 1) {}

    const char* getLabel() const override { return "Tone"; }
    const char* getMaker() const override { return DISTRHO_PLUGIN_BRAND; }
    const char* getLicense() const override { return "none"; }
    uint32_t getVersion() const override { return d_version(1, 2, 3); }
    int64_t getUniqueId() const override { return d_cconst('T', 'o', 'n', 'e'); }

    void initParameter(uint32_t index, Parameter& p) override {
        if (index == BYPASS) return p.initDesignation(kParameterDesignationBypass);
        const char* names[] = {"Meter", "Level", "Octave", "Wave"};
        p.name = p.symbol = names[index];
        p.hints = index == METER ? kParameterIsOutput : kParameterIsAutomatable;
        if (index == LEVEL) p.ranges = ParameterRanges(0.5f, 0, 1);
        if (index == OCTAVE) p.ranges = ParameterRanges(0, -2, 2), p.hints |= kParameterIsInteger, p.unit = "oct";
        if (index == WAVE) {
            p.ranges = ParameterRanges(0, 0, 2), p.hints |= kParameterIsInteger;
            p.enumValues.count = 3;
            p.enumValues.restrictedMode = true;
            p.enumValues.values = new ParameterEnumerationValue[3]{{0, "Sine"}, {1, "Square"}, {2, "Saw"}};
        }
    }

    float getParameterValue(uint32_t index) const override {
        return index == LEVEL ? tone.level : index == OCTAVE ? tone.octave : index == WAVE ? tone.wave : 0;
    }

    void setParameterValue(uint32_t index, float value) override {
        if (index == LEVEL) tone.level = value;
        if (index == OCTAVE) tone.octave = std::lround(value);
        if (index == WAVE) tone.wave = std::lround(value);
    }

    void initProgramName(uint32_t index, String& name) override { name = Tone::program(index).name; }

    void loadProgram(uint32_t index) override {
        const Tone::Program& p = Tone::program(index);
        tone.level = p.level, tone.octave = p.octave, tone.wave = p.wave;
    }

    void initState(uint32_t, State& state) override { state.key = "transpose", state.defaultValue = "0"; }
    String getState(const char*) const override { return String(tone.transpose); }
    void setState(const char*, const char* value) override { tone.transpose = std::atoi(value); }

    void run(const float**, float** out, uint32_t frames, const MidiEvent* events, uint32_t count) override {
        for (uint32_t i = 0; i < count; i++) tone.midi(events[i].data);
        tone.render(out[0], out[1], frames, getSampleRate());
    }
};

Plugin* createPlugin() { return new DpfTone(); }

END_NAMESPACE_DISTRHO
