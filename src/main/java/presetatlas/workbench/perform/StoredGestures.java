package presetatlas.workbench.perform;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import presetatlas.format.FormatException;
import presetatlas.format.json.Json;
import presetatlas.perform.gestures.Sequence;
import presetatlas.perform.gestures.SoundModel;
import presetatlas.perform.gestures.Vibrato;
import presetatlas.preset.Parameter;
import presetatlas.preset.Preset;
import presetatlas.workbench.StoredPart;
import presetatlas.workbench.WorkspaceFields;

/** The gesture square's part of a workspace. Its sounds are of their models' schemas, so they are not in the pool. */
record StoredGestures(
        @Nullable SoundModel chosen, Map<SoundModel, Shaped> sounds, Map<SoundModel, Sequence> sequences) {
    static final StoredPart<StoredGestures> PART = StoredPart.of(
            "gestures",
            new StoredGestures(null, Map.of(), Map.of()),
            (work, pool) -> work.toTree(),
            StoredGestures::read);

    /** A sound, and the one from which the gestures started. */
    record Shaped(Preset from, Preset sound) {}

    StoredGestures choosing(SoundModel model) {
        return new StoredGestures(model, sounds, sequences);
    }

    StoredGestures withSound(SoundModel model, @Nullable Shaped sound) {
        return new StoredGestures(chosen, changed(sounds, model, sound), sequences);
    }

    StoredGestures withSequence(SoundModel model, @Nullable Sequence sequence) {
        return new StoredGestures(chosen, sounds, changed(sequences, model, sequence));
    }

    private static <T> Map<SoundModel, T> changed(Map<SoundModel, T> map, SoundModel model, @Nullable T value) {
        Map<SoundModel, T> copy = new HashMap<>(map);
        copy.compute(model, (key, old) -> value);
        return Map.copyOf(copy);
    }

    private JsonNode toTree() {
        ObjectNode tree = Json.object();
        if (chosen != null) {
            tree.put("model", chosen.id());
        }
        for (SoundModel model : SoundModel.values()) {
            Shaped shaped = sounds.get(model);
            if (shaped != null) {
                write(shaped.from, tree.withObjectProperty(model.id()).putObject("from"));
                write(shaped.sound, tree.withObjectProperty(model.id()).putObject("sound"));
            }
            Sequence sequence = sequences.get(model);
            if (sequence != null) {
                write(sequence, tree.withObjectProperty(model.id()).putObject("sequence"));
            }
        }
        return tree;
    }

    private static void write(Preset sound, ObjectNode to) {
        sound.schema().parameters().forEach(parameter -> to.put(parameter.id(), sound.value(parameter.id())));
    }

    private static void write(Sequence sequence, ObjectNode to) {
        ArrayNode notes = to.put("seconds", sequence.seconds()).putArray("notes");
        for (Sequence.Note note : sequence.notes()) {
            ArrayNode changes = notes.addObject()
                    .put("start", note.start())
                    .put("seconds", note.seconds())
                    .put("key", note.key())
                    .put("level", note.level())
                    .putArray("vibrato");
            for (Sequence.Change change : note.changes()) {
                Vibrato vibrato = change.vibrato();
                changes.addArray().add(change.age()).add(vibrato.hertz()).add(vibrato.semitones());
            }
        }
    }

    private static StoredGestures read(WorkspaceFields in, String at) throws FormatException {
        if (!in.node(at).isObject()) {
            throw in.fault(at, "expected an object");
        }
        StoredGestures work = new StoredGestures(null, Map.of(), Map.of());
        if (in.has(at + "/model")) {
            work = work.choosing(SoundModel.byId(in.text(at + "/model"))
                    .orElseThrow(() -> in.fault(at + "/model", "expected brightness, additive or atoms")));
        }
        for (SoundModel model : SoundModel.values()) {
            String own = at + "/" + model.id();
            if (in.has(own + "/sound")) {
                work = work.withSound(
                        model, new Shaped(sound(in, own + "/from", model), sound(in, own + "/sound", model)));
            }
            if (in.has(own + "/sequence")) {
                work = work.withSequence(model, sequence(in, own + "/sequence"));
            }
        }
        return work;
    }

    private static Preset sound(WorkspaceFields in, String at, SoundModel model) throws FormatException {
        Preset sound = model.first();
        for (Parameter parameter : model.schema().parameters()) {
            if (in.has(at + "/" + parameter.id())) {
                sound = sound.with(parameter.id(), in.number(at + "/" + parameter.id()));
            }
        }
        return sound;
    }

    private static Sequence sequence(WorkspaceFields in, String at) throws FormatException {
        List<Sequence.Note> notes = new ArrayList<>();
        for (String note : in.items(at + "/notes")) {
            List<Sequence.Change> changes = new ArrayList<>();
            for (String change : in.items(note + "/vibrato")) {
                changes.add(new Sequence.Change(
                        in.number(change + "/0"),
                        new Vibrato(
                                in.number(change + "/1", 0, Vibrato.FASTEST),
                                in.number(change + "/2", 0, Vibrato.DEEPEST))));
            }
            notes.add(new Sequence.Note(
                    in.number(note + "/start"),
                    in.number(note + "/seconds"),
                    in.index(note + "/key", 128),
                    in.number(note + "/level", 0, 1),
                    changes));
        }
        return new Sequence(notes, in.number(at + "/seconds"));
    }
}
