package presetatlas.host.vst3;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import presetatlas.host.NativePlugin;
import presetatlas.host.PluginInfo;
import presetatlas.host.PluginParameter;
import presetatlas.host.PluginProgram;
import presetatlas.host.ffi.PendingValues;
import presetatlas.math.Bounds;

/**
 * A running VST3 instrument.
 *
 * <p>Its processor and its controller each keep every value, and the host must tell both. The processor is told with
 * the next block. The controller is told only when it is about to be asked something, since no editor shows it.
 */
final class Vst3Plugin implements NativePlugin {
    private static final int ALL_SOUND_OFF = 120;
    private static final int ALL_NOTES_OFF = 123;

    private final PluginInfo info;
    private final List<Path> presetFolders;
    private final Vst3Instance instance;
    private final Vst3Controls controls;
    private final Vst3Processor processor;
    private final PendingValues toProcessor;
    private final PendingValues toController;
    private final int[] taken;

    /** While we tell the plug-in something, the edits that it reports are echoes. */
    private volatile boolean telling;

    /** A sound was loaded, which some synths finish in the next block without a word to their controller. */
    private boolean loading;

    private boolean controllerIsBehind;
    private boolean closed;

    Vst3Plugin(Vst3Module module, PluginInfo info, List<Path> presetFolders, int sampleRate, int maxFrames)
            throws IOException {
        this.info = info;
        this.presetFolders = presetFolders;
        Tuid id = new Tuid(info.id());
        instance = new Vst3Instance(module, id);
        try {
            if (instance.hasSeparateController()) {
                instance.showState(module.initialState(id, instance::componentState));
            }
            controls = module.controls(id, () -> new Vst3Controls(instance.controller(), instance::knows));
            ComPointer audio = instance.component()
                    .query(Tuid.PROCESSOR)
                    .orElseThrow(() -> new IOException("it processes no audio"));
            processor = new Vst3Processor(instance.component(), audio, controls, sampleRate, maxFrames);
        } catch (IOException e) {
            instance.close();
            throw e;
        }
        toProcessor = new PendingValues(controls.slots());
        toController = new PendingValues(controls.slots());
        taken = new int[controls.slots()];
        instance.handler().listen(this::edited);
    }

    @Override
    public List<PluginParameter> parameters() {
        return controls.parameters();
    }

    @Override
    public double get(int parameter) {
        if (controllerIsBehind) {
            componentState();
        }
        updateController();
        return instance.value(controls.id(controls.parameterSlot(parameter)));
    }

    @Override
    public void set(int parameter, double value) {
        if (!Double.isNaN(value)) {
            send(controls.parameterSlot(parameter), Bounds.clamp(value, 0, 1));
        }
    }

    /** VST3 takes controllers as parameters, so only the last value of each in a block arrives, before the notes. */
    @Override
    public void midi(int status, int first, int second) {
        int channel = status & 0x0F;
        int number = first & 0x7F;
        int amount = second & 0x7F;
        HostEvents notes = processor.notes();
        switch (status & 0xF0) {
            case 0x80 -> notes.noteOff(channel, number, amount);
            case 0x90 -> {
                if (amount == 0) {
                    notes.noteOff(channel, number, 0);
                } else {
                    notes.noteOn(channel, number, amount);
                }
            }
            case 0xA0 -> notes.keyPressure(channel, number, amount);
            case 0xB0 -> {
                if (number == ALL_SOUND_OFF || number == ALL_NOTES_OFF) {
                    notes.allNotesOff(channel);
                }
                send(controls.midiSlot(channel, number), amount / 127.0);
            }
            case 0xD0 -> send(controls.midiSlot(channel, Vst3Controls.CHANNEL_PRESSURE), number / 127.0);
            case 0xE0 -> send(controls.midiSlot(channel, Vst3Controls.PITCH_BEND), (amount << 7 | number) / 16384.0);
            default -> {}
        }
    }

    @Override
    public void process(float[] left, float[] right, int frames) {
        processor.process(frames, toProcessor, toController);
        processor.output().read(left, right, frames);
        controllerIsBehind |= loading;
    }

    @Override
    public byte[] state() {
        return Vst3JuceState.unwrap(componentState());
    }

    @Override
    public void restore(byte[] state) throws IOException {
        if (state.length > 0) {
            restore(state, new byte[0]);
        }
    }

    @Override
    public List<PluginProgram> programs() throws IOException {
        List<PluginProgram> programs = new ArrayList<>();
        controls.programSwitch()
                .ifPresent(it -> programs.addAll(
                        Vst3Programs.builtIn(instance.controller().orElseThrow(), it)));
        programs.addAll(Vst3Programs.installed(info, presetFolders));
        return programs;
    }

    @Override
    public void load(PluginProgram program) throws IOException {
        if (program.locator().matches("\\d{1,9}")) {
            select(Integer.parseInt(program.locator()));
            return;
        }
        VstPreset preset;
        try {
            preset = VstPreset.read(Path.of(program.locator()));
        } catch (InvalidPathException e) {
            throw new IOException(info.name() + " has no preset at " + program.locator(), e);
        }
        if (!preset.plugin().hex().equals(info.id())) {
            throw new IOException(program.locator() + ": a preset of another plug-in than " + info.name());
        }
        restore(preset.component(), preset.controller());
    }

    /** A {@code .vstpreset}, which is named by its file. */
    @Override
    public Map<String, byte[]> presetFiles(String name) throws IOException {
        byte[] state = componentState();
        if (state.length == 0) {
            throw new IOException(info.name() + " gave no state to save");
        }
        return Map.of("", new VstPreset(new Tuid(info.id()), state, instance.controllerState()).bytes());
    }

    @Override
    public void close() {
        if (!closed) {
            closed = true;
            processor.close();
            instance.close();
        }
    }

    private void send(int slot, double value) {
        if (slot >= 0) {
            toProcessor.put(slot, value);
            toController.put(slot, value);
        }
    }

    private void edited(int id, double value) {
        int slot = controls.slotOf(id);
        if (!telling && slot >= 0 && controls.isParameter(slot)) {
            toProcessor.put(slot, value);
        }
    }

    private void updateController() {
        int count = toController.take(taken);
        telling = true;
        for (int i = 0; i < count; i++) {
            if (controls.isParameter(taken[i])) {
                instance.show(controls.id(taken[i]), toController.value(taken[i]));
            }
        }
        telling = false;
    }

    /** Hands over the values that wait. That takes a frame of sound: DPF ignores them in a block of none. */
    private void flush() {
        if (!toProcessor.isEmpty()) {
            processor.process(1, toProcessor, toController);
        }
        updateController();
    }

    private byte[] componentState() {
        flush();
        byte[] state = instance.componentState();
        if (controllerIsBehind) {
            telling = true;
            instance.showState(state);
            telling = false;
            controllerIsBehind = false;
            loading = false;
        }
        return state;
    }

    private void restore(byte[] component, byte[] controller) throws IOException {
        flush();
        telling = true;
        try {
            instance.restoreComponent(component);
            instance.restoreController(controller);
        } finally {
            telling = false;
        }
        loading = instance.hasSeparateController();
    }

    private void select(int program) throws IOException {
        Vst3Controls.Info programSwitch = controls.programSwitch()
                .filter(it -> program <= it.intervals())
                .orElseThrow(() -> new IOException(info.name() + " has no program " + (program + 1)));
        int last = Math.max(1, programSwitch.intervals());
        flush();
        // A plug-in does not load the program that it is on, however much that was edited.
        if (Math.round(instance.value(programSwitch.id()) * last) == program) {
            switchTo(programSwitch.id(), program == 0 ? 1.0 / last : 0);
        }
        switchTo(programSwitch.id(), (double) program / last);
        loading = instance.hasSeparateController();
        controllerIsBehind = loading;
    }

    private void switchTo(int id, double value) {
        instance.show(id, value);
        toProcessor.put(controls.slotOf(id), value);
        flush();
    }
}
