// The test instrument on JUCE, whose VST3 wrapper has a separate controller. Its state is four numbers as text.
#include <juce_audio_processors/juce_audio_processors.h>
#include "tone.h"

using namespace juce;

class JuceTone : public AudioProcessor {
    Tone tone;
    int program = 0;
    AudioParameterFloat* level = new AudioParameterFloat("level", "Level", NormalisableRange<float>(0, 1), 0.5f);
    AudioParameterChoice* octave = new AudioParameterChoice("octave", "Octave", {"-2", "-1", "0", "1", "2"}, 2);
    AudioParameterChoice* wave = new AudioParameterChoice("wave", "Wave", {"Sine", "Square", "Saw"}, 0);

public:
    JuceTone() : AudioProcessor(BusesProperties().withOutput("Out", AudioChannelSet::stereo())) {
        addParameter(level), addParameter(octave), addParameter(wave);
    }

    const String getName() const override { return JucePlugin_Name; }
    void prepareToPlay(double, int) override {}
    void releaseResources() override {}
    double getTailLengthSeconds() const override { return 0; }
    bool acceptsMidi() const override { return true; }
    bool producesMidi() const override { return false; }
    bool hasEditor() const override { return false; }
    AudioProcessorEditor* createEditor() override { return nullptr; }

    int getNumPrograms() override { return 3; }
    int getCurrentProgram() override { return program; }
    const String getProgramName(int index) override { return Tone::program(index).name; }
    void changeProgramName(int, const String&) override {}

    void setCurrentProgram(int index) override {
        const Tone::Program& p = Tone::program(program = index);
        *level = p.level, *octave = p.octave + 2, *wave = p.wave;
    }

    void getStateInformation(MemoryBlock& state) override {
        const auto text =
            String::formatted("transpose %d %.3f %d %d", tone.transpose, level->get(), octave->getIndex(), wave->getIndex());
        state.append(text.toRawUTF8(), text.length());
    }

    void setStateInformation(const void* data, int size) override {
        const auto words = StringArray::fromTokens(String::fromUTF8(static_cast<const char*>(data), size), false);
        if (words[0] != "transpose") return;
        tone.transpose = words[1].getIntValue();
        *level = words[2].getFloatValue(), *octave = words[3].getIntValue(), *wave = words[4].getIntValue();
    }

    void processBlock(AudioBuffer<float>& out, MidiBuffer& events) override {
        tone.level = *level, tone.octave = *octave - 2, tone.wave = *wave;
        for (const auto event : events) tone.midi(event.data);
        tone.render(out.getWritePointer(0), out.getWritePointer(1), out.getNumSamples(), getSampleRate());
    }
};

AudioProcessor* JUCE_CALLTYPE createPluginFilter() { return new JuceTone(); }
