/* A host on lilv, to compare ours with: lilv_host PLUGIN BLOCKS FOLDER PRESET...
 * For each preset it plays middle C on a new instance, and appends each block's last two audio outputs to FOLDER/notes.
 * It saves the last preset as FOLDER/saved.lv2. It fails if lilv does not list a preset for the plug-in. */
#include <lilv/lilv.h>
#include <lv2/atom/util.h>
#include <lv2/midi/midi.h>
#include <lv2/presets/presets.h>
#include <lv2/state/state.h>
#include <malloc.h>
#include <stdlib.h>

enum { RATE = 48000, BLOCK = 256, PORTS = 256, BYTES = 16384 };
static char *uris[4096];
static LilvWorld *world;
static const LilvPlugin *plugin;
static union { float floats[BLOCK]; LV2_Atom_Sequence events; uint64_t room[BYTES / 8]; } ports[PORTS];

static LV2_URID map_uri(void *handle, const char *uri) {
    LV2_URID id = 1;
    while (uris[id] && strcmp(uris[id], uri)) id++;
    if (!uris[id]) uris[id] = strdup(uri);
    return id;
}
static const char *unmap_uri(void *handle, LV2_URID id) { return uris[id]; }

static char *joined(const char *folder, const char *name) {
    char *path = malloc(strlen(folder) + strlen(name) + 2);
    sprintf(path, "%s/%s", folder, name);
    return path;
}

static int is(uint32_t port, const char *type) {
    return lilv_port_is_a(plugin, lilv_plugin_get_port_by_index(plugin, port), lilv_new_uri(world, type));
}

static float *named(const char *symbol) {
    const LilvPort *port = lilv_plugin_get_port_by_symbol(plugin, lilv_new_string(world, symbol));
    return ports[port ? lilv_port_get_index(plugin, port) : PORTS - 1].floats;
}

static void set_port(const char *symbol, void *user, const void *value, uint32_t size, uint32_t type) {
    *named(symbol) = type == map_uri(0, LV2_ATOM__Float) ? *(float *) value
                   : type == map_uri(0, LV2_ATOM__Double) ? *(double *) value : *(int32_t *) value;
}

static const void *get_port(const char *symbol, void *user, uint32_t *size, uint32_t *type) {
    *size = sizeof(float), *type = map_uri(0, LV2_ATOM__Float);
    return named(symbol);
}

static void play(LilvInstance *instance, uint32_t count, int blocks, FILE *notes) {
    struct { LV2_Atom_Event event; uint8_t bytes[8]; } on = {{{0}, {3, map_uri(0, LV2_MIDI__MidiEvent)}}, {0x90, 60, 100}};
    for (int block = 0; block < blocks; block++) {
        uint32_t left = 0, right = 0;
        for (uint32_t i = 0; i < count; i++) {
            if (is(i, LV2_CORE__AudioPort) && is(i, LV2_CORE__OutputPort)) left = right, right = i;
            if (!is(i, LV2_ATOM__AtomPort)) continue;
            int input = is(i, LV2_CORE__InputPort);
            ports[i].events.atom = (LV2_Atom){input ? 8 : BYTES - 8, map_uri(0, input ? LV2_ATOM__Sequence : LV2_ATOM__Chunk)};
            if (input && !block) lv2_atom_sequence_append_event(&ports[i].events, BYTES - 8, &on.event);
        }
        lilv_instance_run(instance, BLOCK);
        fwrite(ports[left].floats, sizeof(float), BLOCK, notes);
        fwrite(ports[right].floats, sizeof(float), BLOCK, notes);
    }
}

int main(int argc, char **argv) {
    LV2_URID_Map map = {0, map_uri};
    LV2_URID_Unmap unmap = {0, unmap_uri};
    const LV2_Feature *features[] = {&(LV2_Feature){LV2_URID__map, &map}, NULL};
    FILE *notes = fopen(joined(argv[3], "notes"), "wb");
    lilv_world_load_all(world = lilv_world_new());
    plugin = lilv_plugins_get_by_uri(lilv_world_get_all_plugins(world), lilv_new_uri(world, argv[1]));
    if (!plugin) return 1;
    LilvNodes *presets = lilv_plugin_get_related(plugin, lilv_new_uri(world, LV2_PRESETS__Preset));
    uint32_t count = lilv_plugin_get_num_ports(plugin);
    float defaults[PORTS];
    lilv_plugin_get_port_ranges_float(plugin, NULL, NULL, defaults);
    printf("%u presets\n", lilv_nodes_size(presets));
    for (int argument = 4; argument < argc; argument++) {
        LilvNode *preset = lilv_new_uri(world, argv[argument]);
        if (!lilv_nodes_contains(presets, preset)) return 2;
        lilv_world_load_resource(world, preset);
        LilvState *state = lilv_state_new_from_world(world, &map, preset);
        printf("%s\n", lilv_state_get_label(state));
        srand(1);
        mallopt(M_PERTURB, 0xff); /* JX10 reads memory that it has not set. */
        LilvInstance *instance = lilv_plugin_instantiate(plugin, RATE, features);
        mallopt(M_PERTURB, 0);
        memset(ports, 0, sizeof ports);
        for (uint32_t i = 0; i < count; i++) {
            if (is(i, LV2_CORE__ControlPort) && defaults[i] == defaults[i]) *ports[i].floats = defaults[i];
            lilv_instance_connect_port(instance, i, ports + i);
        }
        lilv_instance_activate(instance);
        lilv_state_restore(state, instance, set_port, NULL, 0, features);
        play(instance, count, atoi(argv[2]), notes);
        if (argument == argc - 1) {
            state = lilv_state_new_from_instance(plugin, instance, &map, NULL, NULL, NULL, NULL, get_port, NULL,
                                                 LV2_STATE_IS_POD | LV2_STATE_IS_PORTABLE, features);
            lilv_state_set_label(state, "From lilv");
            if (lilv_state_save(world, &map, &unmap, state, NULL, joined(argv[3], "saved.lv2"), "saved.ttl")) return 3;
        }
        lilv_instance_deactivate(instance);
        lilv_instance_free(instance);
    }
    return fclose(notes);
}
