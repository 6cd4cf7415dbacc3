/* Two LV2 plug-ins whose left channel reports what their host gave them; Lv2ProbeTest names each sample. The first
 * keeps one atom of every kind as its state, and the second a string under the key that JUCE's wrapper uses. */
#include <lv2/atom/forge.h>
#include <lv2/atom/util.h>
#include <lv2/buf-size/buf-size.h>
#include <lv2/core/lv2_util.h>
#include <lv2/midi/midi.h>
#include <lv2/options/options.h>
#include <lv2/patch/patch.h>
#include <lv2/state/state.h>
#include <lv2/worker/worker.h>
#include <stdio.h>
#include <stdlib.h>

enum { IN, OUT, SPARE, LEFT, RIGHT, GAIN, VOLTAGE, ENABLED, PORTS };
#define ID(uri) p->map->map(p->map->handle, uri)
#define WRAPPED "urn:test:wrapped"

typedef struct {
    void *ports[PORTS];
    LV2_URID_Map *map;
    LV2_Worker_Schedule *worker;
    LV2_Atom_Forge forge;
    LV2_URID midi, set, get, property, value, level_key;
    float level, block, worked, matches;
    int wrapped;
    char text[256];
    uint64_t atoms[128];
} Probe;

/* A tuple, whose items are the values of urn:test:0, urn:test:1 and so on. */
static void forge_state(Probe *p) {
    LV2_Atom_Forge *f = &p->forge;
    LV2_Atom_Forge_Frame all, inner;
    const char text[] = "a \"quoted\"\\ line\nand \xc3\xa9";
    lv2_atom_forge_set_buffer(f, (uint8_t *) p->atoms, sizeof p->atoms);
    lv2_atom_forge_tuple(f, &all);
    lv2_atom_forge_int(f, -7);
    lv2_atom_forge_long(f, 9007199254740993LL);
    lv2_atom_forge_float(f, .375f);
    lv2_atom_forge_double(f, -2.5);
    lv2_atom_forge_bool(f, 1);
    lv2_atom_forge_string(f, text, sizeof text - 1);
    lv2_atom_forge_urid(f, ID("urn:test:thing"));
    lv2_atom_forge_atom(f, 4, f->Chunk);
    lv2_atom_forge_write(f, "\0\xff\1\2", 4);
    lv2_atom_forge_vector(f, sizeof(float), f->Float, 4, (float[]){1, .5f, -2, 0});
    lv2_atom_forge_tuple(f, &inner);
    lv2_atom_forge_int(f, 1);
    lv2_atom_forge_string(f, "two", 3);
    lv2_atom_forge_pop(f, &inner);
    lv2_atom_forge_object(f, &inner, 0, ID("urn:test:Kind"));
    lv2_atom_forge_key(f, ID("urn:test:key"));
    lv2_atom_forge_long(f, 3);
    lv2_atom_forge_pop(f, &inner);
    lv2_atom_forge_atom(f, 3, ID("urn:test:Opaque"));
    lv2_atom_forge_write(f, "\3\0\4", 3);
    lv2_atom_forge_pop(f, &all);
}

static LV2_Handle instantiate(const LV2_Descriptor *d, double rate, const char *bundle, const LV2_Feature *const *features) {
    Probe *p = calloc(1, sizeof(Probe));
    p->map = lv2_features_data(features, LV2_URID__map);
    p->worker = lv2_features_data(features, LV2_WORKER__schedule);
    for (const LV2_Options_Option *o = lv2_features_data(features, LV2_OPTIONS__options); o && o->key; o++)
        if (o->key == ID(LV2_BUF_SIZE__maxBlockLength) && o->type == ID(LV2_ATOM__Int)) p->block = *(int *) o->value;
    p->wrapped = !strcmp(d->URI, WRAPPED);
    p->midi = ID(LV2_MIDI__MidiEvent), p->set = ID(LV2_PATCH__Set), p->get = ID(LV2_PATCH__Get);
    p->property = ID(LV2_PATCH__property), p->value = ID(LV2_PATCH__value), p->level_key = ID("urn:test:probe#level");
    strcpy(p->text, "0.");
    lv2_atom_forge_init(&p->forge, p->map);
    forge_state(p);
    return p;
}

static void connect_port(LV2_Handle h, uint32_t port, void *data) { ((Probe *) h)->ports[port] = data; }

static void run(LV2_Handle h, uint32_t frames) {
    Probe *p = h;
    float messages = 0, size = 0;
    int asked = 0;
    LV2_ATOM_SEQUENCE_FOREACH((LV2_Atom_Sequence *) p->ports[IN], event) {
        const LV2_Atom_Object *object = (const LV2_Atom_Object *) &event->body;
        const uint8_t *bytes = (const uint8_t *) (event + 1);
        const LV2_Atom *key = NULL, *value = NULL;
        if (event->body.type == p->midi) {
            messages++, size = event->body.size;
            if (bytes[0] == 0xc0) p->worker->schedule_work(p->worker->handle, 1, bytes + 1);
        } else if (object->body.otype == p->set) {
            lv2_atom_object_get(object, p->property, &key, p->value, &value, 0);
            if (((LV2_Atom_URID *) key)->body == p->level_key && value->type == p->forge.Float)
                p->level = ((LV2_Atom_Float *) value)->body;
        } else {
            asked |= object->body.otype == p->get;
        }
    }
    LV2_Atom_Forge_Frame sequence, object;
    lv2_atom_forge_set_buffer(&p->forge, p->ports[OUT], ((LV2_Atom *) p->ports[OUT])->size);
    lv2_atom_forge_sequence_head(&p->forge, &sequence, 0);
    if (asked) {
        lv2_atom_forge_frame_time(&p->forge, 0);
        lv2_atom_forge_object(&p->forge, &object, 0, p->set);
        lv2_atom_forge_key(&p->forge, p->property);
        lv2_atom_forge_urid(&p->forge, p->level_key);
        lv2_atom_forge_key(&p->forge, p->value);
        lv2_atom_forge_float(&p->forge, p->level);
        lv2_atom_forge_pop(&p->forge, &object);
    }
    lv2_atom_forge_pop(&p->forge, &sequence);
    float report[] = {*(float *) p->ports[GAIN], ((float *) p->ports[VOLTAGE])[frames - 1], *(float *) p->ports[ENABLED],
                      p->level, messages, size, p->worked, p->block, p->matches};
    for (uint32_t i = 0; i < frames; i++) {
        ((float *) p->ports[SPARE])[i] = ((float *) p->ports[RIGHT])[i] = -1;
        ((float *) p->ports[LEFT])[i] = i < sizeof report / sizeof(float) ? report[i] : 0;
    }
}

static LV2_URID numbered(Probe *p, int index) {
    char uri[32];
    sprintf(uri, "urn:test:%d", index);
    return ID(uri);
}

static LV2_State_Status save(LV2_Handle h, LV2_State_Store_Function store, LV2_State_Handle s, uint32_t flags,
                             const LV2_Feature *const *features) {
    Probe *p = h;
    int index = 0, plain = LV2_STATE_IS_POD | LV2_STATE_IS_PORTABLE;
    if (p->wrapped) return store(s, ID(WRAPPED ":StateString"), p->text, strlen(p->text) + 1, p->forge.String, plain);
    LV2_ATOM_TUPLE_FOREACH((LV2_Atom_Tuple *) p->atoms, atom) {
        store(s, numbered(p, index++), atom + 1, atom->size, atom->type, plain);
    }
    return store(s, p->level_key, &p->level, sizeof(float), p->forge.Float, plain);
}

static LV2_State_Status restore(LV2_Handle h, LV2_State_Retrieve_Function retrieve, LV2_State_Handle s, uint32_t flags,
                                const LV2_Feature *const *features) {
    Probe *p = h;
    size_t size;
    uint32_t type;
    int index = 0;
    const void *data = retrieve(s, p->wrapped ? ID(WRAPPED ":StateString") : p->level_key, &size, &type, &flags);
    if (!data) return LV2_STATE_ERR_NO_PROPERTY;
    if (type != (p->wrapped ? p->forge.String : p->forge.Float)) return LV2_STATE_ERR_BAD_TYPE;
    memcpy(p->wrapped ? (void *) p->text : &p->level, data, size);
    p->matches = 0;
    LV2_ATOM_TUPLE_FOREACH((LV2_Atom_Tuple *) p->atoms, atom) {
        data = retrieve(s, numbered(p, index), &size, &type, &flags);
        if (data && size == atom->size && type == atom->type && !memcmp(data, atom + 1, size)) p->matches += 1 << index;
        index++;
    }
    return LV2_STATE_SUCCESS;
}

static LV2_Worker_Status work(LV2_Handle h, LV2_Worker_Respond_Function respond, LV2_Worker_Respond_Handle r,
                              uint32_t size, const void *data) {
    float doubled = 2 * *(const uint8_t *) data;
    return respond(r, sizeof doubled, &doubled);
}

static LV2_Worker_Status worked(LV2_Handle h, uint32_t size, const void *data) {
    ((Probe *) h)->worked += *(const float *) data;
    return LV2_WORKER_SUCCESS;
}

static const void *extension(const char *uri) {
    static const LV2_State_Interface state = {save, restore};
    static const LV2_Worker_Interface worker = {work, worked, NULL};
    return !strcmp(uri, LV2_STATE__interface) ? (void *) &state : !strcmp(uri, LV2_WORKER__interface) ? (void *) &worker : NULL;
}

LV2_SYMBOL_EXPORT const LV2_Descriptor *lv2_descriptor(uint32_t index) {
    static const LV2_Descriptor all[] = {{"urn:test:probe", instantiate, connect_port, NULL, run, NULL, free, extension},
                                         {WRAPPED, instantiate, connect_port, NULL, run, NULL, free, extension}};
    return index < 2 ? all + index : NULL;
}
