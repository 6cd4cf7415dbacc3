package presetatlas.host.vst3;

import static presetatlas.host.vst3.ComPointer.OK;

import com.sun.jna.Memory;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;

/** A component and its controller, which may be the same object or absent, initialised and connected. */
final class Vst3Instance implements AutoCloseable {
    private static final int INITIALIZE = 3;
    private static final int TERMINATE = 4;
    private static final int GET_CONTROLLER_CLASS = 5;
    private static final int SET_STATE = 12;
    private static final int GET_STATE = 13;
    private static final int SET_COMPONENT_STATE = 5;
    private static final int SET_CONTROLLER_STATE = 6;
    private static final int GET_CONTROLLER_STATE = 7;
    private static final int GET_VALUE = 14;
    private static final int SET_VALUE = 15;
    private static final int SET_HANDLER = 16;
    private static final int CONNECT = 3;
    private static final int DISCONNECT = 4;

    private final Deque<Runnable> undo = new ArrayDeque<>();
    private final HostHandler handler = new HostHandler();
    private final ComPointer component;
    private final Optional<ComPointer> controller;
    private final boolean separate;

    Vst3Instance(Vst3Module module, Tuid id) throws IOException {
        undo.push(handler::close);
        try {
            component = start(module.create(id, Tuid.COMPONENT), "component");
            Optional<ComPointer> joined = component.query(Tuid.CONTROLLER).map(this::own);
            controller = joined.isPresent() ? joined : separateController(module);
            separate = joined.isEmpty() && controller.isPresent();
        } catch (IOException e) {
            close();
            throw e;
        }
        controller.ifPresent(it -> it.call(SET_HANDLER, handler.pointer()));
        if (separate) {
            connect(controller.orElseThrow());
        }
    }

    ComPointer component() {
        return component;
    }

    Optional<ComPointer> controller() {
        return controller;
    }

    HostHandler handler() {
        return handler;
    }

    double value(int id) {
        return controller.orElseThrow().callForReal(GET_VALUE, id);
    }

    /**
     * DPF 1.6 takes an instrument's first parameter for a MIDI controller: it always reads 0, and cannot be told a
     * value. Sending that 0 back would spoil every preset, so such a parameter is left to the state.
     */
    boolean knows(int id) {
        return value(id) != 0 || controller.orElseThrow().call(SET_VALUE, id, 0.0) != HostObject.INVALID;
    }

    /** Tells the controller alone. The processor must be sent it too. */
    void show(int id, double value) {
        controller.orElseThrow().call(SET_VALUE, id, value);
    }

    /** Empty if it keeps none. */
    byte[] componentState() {
        return save(component, GET_STATE);
    }

    byte[] controllerState() {
        return separate ? save(controller.orElseThrow(), GET_CONTROLLER_STATE) : new byte[0];
    }

    void restoreComponent(byte[] state) throws IOException {
        if (!load(component, SET_STATE, state)) {
            throw new IOException("the plug-in refused the state");
        }
        showState(state);
    }

    void restoreController(byte[] state) {
        if (separate && state.length > 0) {
            load(controller.orElseThrow(), SET_CONTROLLER_STATE, state);
        }
    }

    /** A separate controller learns the component's values from its state. */
    void showState(byte[] state) {
        if (separate && state.length > 0) {
            load(controller.orElseThrow(), SET_COMPONENT_STATE, state);
        }
    }

    boolean hasSeparateController() {
        return separate;
    }

    @Override
    public void close() {
        while (!undo.isEmpty()) {
            undo.pop().run();
        }
    }

    private static byte[] save(ComPointer part, int method) {
        try (HostStream stream = new HostStream(new byte[0])) {
            return part.call(method, stream.pointer()) == OK ? stream.contents() : new byte[0];
        }
    }

    private static boolean load(ComPointer part, int method, byte[] state) {
        try (HostStream stream = new HostStream(state)) {
            return part.call(method, stream.pointer()) == OK;
        }
    }

    private ComPointer own(ComPointer object) {
        undo.push(object::close);
        return object;
    }

    private ComPointer start(Optional<ComPointer> made, String what) throws IOException {
        ComPointer part = own(made.orElseThrow(() -> new IOException("its factory made no " + what)));
        if (part.call(INITIALIZE, HostApplication.INSTANCE.pointer()) != OK) {
            throw new IOException("its " + what + " would not initialise");
        }
        undo.push(() -> part.call(TERMINATE));
        return part;
    }

    private Optional<ComPointer> separateController(Vst3Module module) throws IOException {
        try (Memory id = new Memory(Tuid.BYTES)) {
            id.clear();
            boolean named = component.call(GET_CONTROLLER_CLASS, id) == OK && (id.getLong(0) | id.getLong(8)) != 0;
            return named
                    ? Optional.of(start(module.create(Tuid.read(id), Tuid.CONTROLLER), "controller"))
                    : Optional.empty();
        }
    }

    private void connect(ComPointer other) {
        Optional<ComPointer> first = component.query(Tuid.CONNECTION_POINT).map(this::own);
        Optional<ComPointer> second = other.query(Tuid.CONNECTION_POINT).map(this::own);
        if (first.isPresent() && second.isPresent()) {
            link(first.get(), second.get());
            link(second.get(), first.get());
        }
    }

    private void link(ComPointer from, ComPointer to) {
        from.call(CONNECT, to.self());
        undo.push(() -> from.call(DISCONNECT, to.self()));
    }
}
