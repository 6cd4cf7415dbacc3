// The test instrument as a CLAP with no framework, for what DPF leaves out: CLAP's own note dialect, a mono output,
// presets, timers and restarts. It aborts when it is called on the wrong thread or out of turn.
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <string>

#include "clap/entry.h"
#include "clap/ext/audio-ports.h"
#include "clap/ext/note-ports.h"
#include "clap/ext/thread-check.h"
#include "clap/ext/timer-support.h"
#include "clap/plugin-factory.h"
#include "tone.h"

#define REQUIRE(condition) ((condition) ? (void) 0 : (std::fputs("broken: " #condition "\n", stderr), std::abort()))

namespace {

const char* const ID = "presetatlas.bare";
const char* instrument[] = {"synthesizer", "instrument", nullptr};
const char* effect[] = {"audio-effect", nullptr};
const clap_plugin_descriptor_t descriptors[] = {
    {CLAP_VERSION_INIT, "presetatlas.effect", "Effect", "", "", "", "", "", "", effect},
    {CLAP_VERSION_INIT, ID, "Bare Tone", "Preset Atlas", "", "", "", "1.2.3", "", instrument}};

// It is silent until its main-thread callback has run, and takes up a preset's transposition only at a restart.
// Its timer, which a preset of the key "timer" starts, transposes it an octave up.
struct Bare {
    clap_plugin_t plugin;
    const clap_host_t* host;
    Tone tone;
    double rate = 0;
    int transpose = 0;
    bool called = false, active = false, processing = false;

    template <class T> const T* ask(const char* id) { return static_cast<const T*>(host->get_extension(host, id)); }
    bool onMain() { return ask<clap_host_thread_check_t>(CLAP_EXT_THREAD_CHECK)->is_main_thread(host); }
    bool onAudio() { return ask<clap_host_thread_check_t>(CLAP_EXT_THREAD_CHECK)->is_audio_thread(host); }
};
using Self = const clap_plugin_t*;
Bare& of(Self self) { return *static_cast<Bare*>(self->plugin_data); }

clap_process_status process(Self self, const clap_process_t* block) {
    Bare& b = of(self);
    REQUIRE(b.onAudio() && b.processing && block->transport->tempo == 120 && block->transport->tsig_denom == 4);
    for (uint32_t i = 0; i < block->in_events->size(block->in_events); i++) {
        const clap_event_header_t* event = block->in_events->get(block->in_events, i);
        const auto note = reinterpret_cast<const clap_event_note_t*>(event);
        const auto expression = reinterpret_cast<const clap_event_note_expression_t*>(event);
        REQUIRE(event->type != CLAP_EVENT_MIDI && event->size == sizeof *note);
        if (event->type == CLAP_EVENT_NOTE_ON) b.tone.key = note->key, b.tone.velocity = note->velocity, b.tone.phase = 0;
        if (event->type == CLAP_EVENT_NOTE_OFF && note->key == b.tone.key) b.tone.key = -1;
        if (event->type == CLAP_EVENT_NOTE_EXPRESSION && expression->expression_id == CLAP_NOTE_EXPRESSION_TUNING)
            b.tone.bend = expression->value;
    }
    if (b.called && b.tone.key >= 0) b.tone.render(block->audio_outputs[0].data32[0], nullptr, block->frames_count, b.rate);
    return CLAP_PROCESS_CONTINUE;
}

uint32_t inputOnly(Self, bool input) { return input; }
uint32_t outputOnly(Self, bool input) { return !input; }
const clap_plugin_note_ports_t notePorts = {inputOnly, [](Self, uint32_t, bool, clap_note_port_info_t* port) {
    return port->supported_dialects = port->preferred_dialect = CLAP_NOTE_DIALECT_CLAP, true;
}};
const clap_plugin_audio_ports_t audioPorts = {outputOnly, [](Self, uint32_t, bool, clap_audio_port_info_t* port) {
    return port->channel_count = 1, true;
}};
const clap_plugin_timer_support_t timer = {[](Self self, clap_id id) {
    Bare& b = of(self);
    REQUIRE(b.onMain() && b.ask<clap_host_timer_support_t>(CLAP_EXT_TIMER_SUPPORT)->unregister_timer(b.host, id));
    b.tone.transpose += 12;
}};

// A preset is a number of semitones: its key, or what its file holds.
bool loadPreset(Self self, uint32_t kind, const char* file, const char* key) {
    Bare& b = of(self);
    REQUIRE(b.onMain() && (kind == 1) == (file == nullptr));
    clap_id id;
    if (key && !std::strcmp(key, "timer"))
        return b.ask<clap_host_timer_support_t>(CLAP_EXT_TIMER_SUPPORT)->register_timer(b.host, 10, &id);
    FILE* in = file ? std::fopen(file, "r") : nullptr;
    const bool read = (in ? std::fscanf(in, "%d", &b.transpose) : key ? std::sscanf(key, "%d", &b.transpose) : 0) == 1;
    if (in) std::fclose(in);
    b.host->request_restart(b.host);
    return read;
}
const auto presetLoad = &loadPreset;

Self create(const clap_plugin_factory_t*, const clap_host_t* host, const char* id) {
    if (std::strcmp(id, ID)) return nullptr;
    Bare* bare = new Bare{{}, host};
    bare->plugin = {
        &descriptors[1], bare,
        [](Self s) { return of(s).host->request_callback(of(s).host), of(s).onMain(); },
        [](Self s) { REQUIRE(of(s).onMain() && !of(s).active), delete &of(s); },
        [](Self s, double rate, uint32_t, uint32_t) {
            REQUIRE(of(s).onMain() && !of(s).onAudio() && !of(s).active);
            return of(s).rate = rate, of(s).tone.transpose = of(s).transpose, of(s).active = true;
        },
        [](Self s) { REQUIRE(of(s).onMain() && !of(s).processing), of(s).active = false; },
        [](Self s) { return REQUIRE(of(s).onAudio() && of(s).active), of(s).processing = true; },
        [](Self s) { REQUIRE(of(s).onAudio()), of(s).processing = false; },
        [](Self) {},
        process,
        [](Self, const char* id) -> const void* {
            if (!std::strcmp(id, CLAP_EXT_NOTE_PORTS)) return &notePorts;
            if (!std::strcmp(id, CLAP_EXT_AUDIO_PORTS)) return &audioPorts;
            if (!std::strcmp(id, CLAP_EXT_TIMER_SUPPORT)) return &timer;
            return std::strcmp(id, "clap.preset-load/2") ? nullptr : &presetLoad;
        },
        [](Self s) { REQUIRE(of(s).onMain()), of(s).called = true; }};
    return &bare->plugin;
}

const clap_plugin_factory_t plugins = {
    [](const clap_plugin_factory_t*) { return 2u; },
    [](const clap_plugin_factory_t*, uint32_t index) { return &descriptors[index]; },
    create};

// DPF's copy of CLAP is older than preset discovery, so what is used of that is declared here.
struct FileType { const char *name, *description, *extension; };
struct Location { uint32_t flags; const char* name; uint32_t kind; const char* path; };
struct PluginId { const char *format, *id; };
struct Indexer {
    clap_version_t version;
    const char* texts[4];
    void* data;
    bool (*declareType)(const Indexer*, const FileType*);
    bool (*declareLocation)(const Indexer*, const Location*);
};
struct Receiver {
    void *data, *onError;
    bool (*begin)(const Receiver*, const char* name, const char* key);
    void (*addPlugin)(const Receiver*, const PluginId*);
};
struct Provider {
    const void* descriptor;
    const Indexer* indexer;
    bool (*init)(const Provider*);
    void (*destroy)(const Provider*);
    bool (*describe)(const Provider*, uint32_t kind, const char* path, const Receiver*);
};

bool declare(const Provider* provider) {
    const std::string folder = std::string(std::getenv("HOME")) + "/bare";
    const FileType type = {"Tone", nullptr, "tone"};
    const Location inside = {1, "Factory", 1, nullptr}, files = {2, "User", 0, folder.c_str()};
    const Indexer* to = provider->indexer;
    return to->declareType(to, &type) && to->declareLocation(to, &inside) && to->declareLocation(to, &files);
}

bool describe(const Provider*, uint32_t kind, const char*, const Receiver* to) {
    const PluginId ours = {"clap", ID}, other = {"clap", "presetatlas.effect"};
    if (kind == 0) return to->begin(to, nullptr, nullptr), to->addPlugin(to, &ours), true;
    to->begin(to, "Fifth", "7"), to->addPlugin(to, &ours);
    to->begin(to, "Not ours", "1"), to->addPlugin(to, &other);
    to->begin(to, "Späť", "timer"), to->addPlugin(to, &ours);
    return true;
}

const struct {
    uint32_t (*count)(const void*);
    const clap_plugin_descriptor_t* (*descriptor)(const void*, uint32_t);
    const Provider* (*create)(const void*, const Indexer*, const char*);
} providers = {
    [](const void*) { return 1u; },
    [](const void*, uint32_t) { return &descriptors[1]; },
    [](const void*, const Indexer* indexer, const char*) -> const Provider* {
        return new Provider{&descriptors[1], indexer, declare, [](const Provider* p) { delete p; }, describe};
    }};

}  // namespace

extern "C" CLAP_EXPORT const clap_plugin_entry_t clap_entry = {
    CLAP_VERSION_INIT, [](const char*) { return true; }, [] {},
    [](const char* id) -> const void* {
        if (!std::strcmp(id, CLAP_PLUGIN_FACTORY_ID)) return &plugins;
        return std::strcmp(id, "clap.preset-discovery-factory/2") ? nullptr : &providers;
    }};
