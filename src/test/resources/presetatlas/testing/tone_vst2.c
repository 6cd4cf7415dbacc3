/* A tiny VST 2 instrument for the tests; FaultyPlugins says what it does. Built with NAME and ID, and perhaps with
 * FAULTY, CRASH_ON_SCAN, HANG_ON_SCAN, NO_CHUNKS or EFFECT. */
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { LEVEL, BRIGHTNESS, RELEASE, WAVE, FAULT };
enum { NONE, CRASH, HANG, PRINT, NOT_A_NUMBER, IGNORE_STATE, FAULTS };
#ifdef FAULTY
enum { PARAMETERS = 5, PROGRAMS = 12 };
#else
enum { PARAMETERS = 4, PROGRAMS = 8 };
#endif

static const char *const names[] = {"Level", "Brightness", "Release", "Wave", "Fault"};
static const char *const waves[] = {"Sine", "Odd", "All"};
static const char *const faults[] = {"None", "Crash", "Hang", "Print", "NaN", "Ignore state"};
static const struct { const char *name; float values[5]; } programs[] = {
    {"Pure", {.5f, 0, .5f, 0, 0}},      {"Hollow", {.5f, .6f, .1f, .5f, 0}}, {"Bright", {.4f, .9f, .2f, 1, 0}},
    {"Long", {.6f, .3f, 1, 1, 0}},      {"Quiet", {.1f, .2f, 0, .5f, 0}},    {"Loud", {.9f, .4f, .3f, 1, 0}},
    {"Reedy", {.3f, .95f, .7f, .5f, 0}}, {"Short", {.7f, .7f, 0, 1, 0}},     {"Crash", {.5f, 0, .5f, 0, .2f}},
    {"Hang", {.5f, 0, .5f, 0, .4f}},    {"Print", {.5f, 0, .5f, 0, .6f}},    {"NaN", {.5f, 0, .5f, 0, .8f}}};

typedef struct Tone Tone;
struct Tone {
    int32_t magic;
    intptr_t (*dispatch)(Tone *, int32_t, int32_t, intptr_t, void *, float);
    void *unused;
    void (*set)(Tone *, int32_t, float);
    float (*get)(Tone *, int32_t);
    int32_t programs, parameters, inputs, outputs, flags;
    intptr_t reserved[2];
    int32_t obsolete[4];
    void *owners[2];
    int32_t id, version;
    void (*process)(Tone *, float **, float **, int32_t);
    char future[64];
    float values[5], rate;
    int program;
    char state[128];
    struct { int held; double phase, gain; } keys[128];
};
typedef struct { int32_t head[6]; uint8_t bytes[4]; } Event;
typedef struct { int32_t count; intptr_t reserved; Event *events[]; } Events;

/* GCC 12 drops a store through a null pointer that it can see. */
static int *volatile nowhere;
static void crash(void) { *nowhere = 1; }
static void hang(void) { for (;;) sleep(1); }
static int step(float value, int steps) { return (int) lroundf(value * (steps - 1)); }
static void set(Tone *t, int32_t i, float value) { t->values[i] = i == WAVE ? step(value, 3) / 2.f : value; }
static float get(Tone *t, int32_t i) { return t->values[i]; }

static void process(Tone *t, float **in, float **out, int32_t frames) {
    int wave = step(t->values[WAVE], 3), sounding = 0;
    double fade = exp(-1 / (t->rate * (.002 + 4 * t->values[RELEASE])));
    memset(out[0], 0, frames * sizeof(float));
    for (int key = 0; key < 128; key++) {
        double turn = 2 * M_PI * 440 * pow(2, (key - 69) / 12.) / t->rate;
        sounding |= t->keys[key].held;
        for (int i = 0; i < frames && t->keys[key].gain > 1e-6; i++) {
            double phase = t->keys[key].phase += turn, sum = sin(phase), weight = 1;
            for (int partial = 2; wave && partial <= 5; partial++) {
                weight *= t->values[BRIGHTNESS];
                if (wave == 2 || partial % 2) sum += weight * sin(partial * phase);
            }
            out[0][i] += .25 * t->values[LEVEL] * t->keys[key].gain * sum;
            if (!t->keys[key].held) t->keys[key].gain *= fade;
        }
    }
    switch (sounding ? step(t->values[FAULT], FAULTS) : NONE) {
    case CRASH: crash(); break;
    case HANG: hang(); break;
    case PRINT: puts("noise from a plug-in"); fflush(stdout); fputs("noise from a plug-in\n", stderr); break;
    case NOT_A_NUMBER: out[0][frames / 2] = NAN; break;
    }
    memcpy(out[1], out[0], frames * sizeof(float));
}

static void midi(Tone *t, const uint8_t *bytes) {
    int kind = bytes[0] & 0xf0, key = bytes[1] & 127;
    if (kind == 0x90 && bytes[2]) {
        t->keys[key].held = 1;
        t->keys[key].gain = bytes[2] / 127.;
    } else if (kind == 0x80 || kind == 0x90) {
        t->keys[key].held = 0;
    } else if (kind == 0xb0 && key == 120) {
        memset(t->keys, 0, sizeof t->keys);
    } else if (kind == 0xb0 && key == 123) {
        for (int i = 0; i < 128; i++) t->keys[i].held = 0;
    }
}

static void restore(Tone *t, const char *bytes, intptr_t size) {
    char text[128] = {0};
    float v[5] = {0};
    memcpy(text, bytes, size < 127 ? size : 127);
    if (sscanf(text, "tone %f %f %f %f %f", v, v + 1, v + 2, v + 3, v + 4) < 4) return;
    if (PARAMETERS > FAULT && step(v[FAULT], FAULTS) == IGNORE_STATE) return;
    for (int i = 0; i < PARAMETERS; i++) set(t, i, v[i]);
}

static intptr_t dispatch(Tone *t, int32_t code, int32_t index, intptr_t value, void *data, float option) {
    const float *v = t->values;
    switch (code) {
    case 1: free(t); return 1;
    case 2: memcpy(t->values, programs[t->program = (int) value].values, sizeof t->values); return 0;
    case 3: return t->program;
    case 5: strcpy(data, programs[t->program].name); return 0;
    case 6: strcpy(data, index == RELEASE ? "s" : ""); return 0;
    case 7:
        if (index == WAVE) strcpy(data, waves[step(v[WAVE], 3)]);
        else if (index == FAULT) strcpy(data, faults[step(v[FAULT], FAULTS)]);
        else sprintf(data, "%.2f", v[index]);
        return 0;
    case 8: strcpy(data, names[index]); return 0;
    case 10: t->rate = option; return 0;
    case 23:
        *(char **) data = t->state;
        return sprintf(t->state, "tone %.4f %.4f %.4f %.4f %.4f", v[0], v[1], v[2], v[3], v[4]);
    case 24: restore(t, data, value); return 1;
    case 25:
        for (int i = 0; i < ((Events *) data)->count; i++) midi(t, ((Events *) data)->events[i]->bytes);
        return 1;
    case 29: strcpy(data, programs[index].name); return 1;
    case 45: strcpy(data, NAME); return 1;
    case 47: strcpy(data, "Preset Atlas"); return 1;
    }
    return 0;
}

Tone *VSTPluginMain(intptr_t (*host)(Tone *, int32_t, int32_t, intptr_t, void *, float)) {
#ifdef CRASH_ON_SCAN
    crash();
#endif
#ifdef HANG_ON_SCAN
    hang();
#endif
    if (host(NULL, 1, 0, 0, NULL, 0) < 2400) return NULL;
    Tone *t = calloc(1, sizeof(Tone));
    *t = (Tone){.magic = 0x56737450, .dispatch = dispatch, .set = set, .get = get, .programs = PROGRAMS,
                .parameters = PARAMETERS, .outputs = 2, .flags = 0x130, .id = ID, .version = 1, .process = process,
                .rate = 44100};
#ifdef NO_CHUNKS
    t->flags &= ~0x20;
#endif
#ifdef EFFECT
    t->flags &= ~0x100;
#endif
    memcpy(t->values, programs[0].values, sizeof t->values);
    return t;
}
