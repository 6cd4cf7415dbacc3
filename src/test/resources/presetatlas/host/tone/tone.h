// The sound of the test instrument, shared by its three wrappers: one voice with no envelope.
#pragma once
#include <cmath>

struct Tone {
    struct Program {
        const char* name;
        float level;
        int octave, wave;
    };
    static const Program& program(int index) {
        static const Program all[] = {{"Plain", 0.5f, 0, 0}, {"High Square", 0.25f, 1, 1}, {"Low Saw", 0.75f, -1, 2}};
        return all[index];
    }

    float level = 0.5f;
    int octave = 0, wave = 0;
    // In semitones. Only the state holds it, as a real synth's holds its wavetables.
    int transpose = 0;

    int key = -1;
    double velocity = 0, bend = 0, wheel = 0, phase = 0;

    // The bend spans two semitones each way, and the modulation wheel fades the note out.
    void midi(const unsigned char* data) {
        const int kind = data[0] & 0xF0;
        if (kind == 0x90 && data[2] > 0) {
            key = data[1], velocity = data[2] / 127.0, phase = 0;
        } else if ((kind == 0x80 || kind == 0x90) && data[1] == key) {
            key = -1;
        } else if (kind == 0xE0) {
            bend = (data[1] + 128 * data[2] - 8192) / 4096.0;
        } else if (kind == 0xB0 && data[1] == 1) {
            wheel = data[2] / 127.0;
        }
    }

    // The right channel is half the left. A mono wrapper gives none.
    void render(float* left, float* right, int frames, double rate) {
        const double step = 440 * std::exp2((key - 69 + transpose + bend) / 12 + octave) / rate;
        for (int i = 0; i < frames; i++) {
            const double shape = wave == 0 ? std::sin(2 * M_PI * phase) : wave == 1 ? (phase < 0.5 ? 1 : -1) : 1 - 2 * phase;
            left[i] = key < 0 ? 0 : level * velocity * (1 - wheel) * shape;
            if (right) right[i] = left[i] / 2;
            phase = std::fmod(phase + step, 1);
        }
    }
};
