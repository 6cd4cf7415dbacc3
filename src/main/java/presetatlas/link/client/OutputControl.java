package presetatlas.link.client;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.illposed.osc.OSCMessage;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import presetatlas.link.osc.DeviceReply;
import presetatlas.link.osc.ScopeReply;
import presetatlas.link.osc.SynthProtocol;
import presetatlas.link.outbox.Outbox;

/** A link's dealings with the synth's volume, audio device and scope. Like {@link Outbox}, it holds a state. */
@API(status = INTERNAL)
public final class OutputControl {
    private static final long FRAME_NANOS = 33_000_000;

    /** How long after the last sign of life the scope is asked at its full rate. After that, with each ping. */
    private static final long LIVELY_NANOS = 500_000_000;

    private volatile @Nullable Consumer<ScopeReply> scopeListener;
    private volatile Consumer<DeviceReply> deviceListener = devices -> {};
    private @Nullable Float volume;
    private @Nullable String device;
    private boolean volumeDue;
    private boolean deviceDue;
    private boolean listDue;

    // These belong to the link's thread.
    private long nextFrame = System.nanoTime();
    private long livelyUntil = nextFrame;
    private boolean silent = true;

    public synchronized void volume(float decibels) {
        volume = decibels;
        volumeDue = true;
    }

    public synchronized void device(String name) {
        device = name;
        deviceDue = true;
    }

    public synchronized void list() {
        listDue = true;
    }

    public synchronized void repeatAll() {
        volumeDue = true;
        deviceDue = true;
    }

    public void onScope(@Nullable Consumer<ScopeReply> listener) {
        scopeListener = listener;
    }

    public void onDevices(Consumer<DeviceReply> listener) {
        deviceListener = listener;
    }

    public synchronized List<OSCMessage> take() {
        List<OSCMessage> messages = new ArrayList<>();
        if (volumeDue && volume != null) {
            messages.add(new OSCMessage(SynthProtocol.VOLUME, List.of(volume)));
        }
        if (deviceDue && device != null) {
            messages.add(new OSCMessage(SynthProtocol.DEVICE, List.of(device)));
        } else if (listDue) {
            messages.add(new OSCMessage(SynthProtocol.DEVICES));
        }
        volumeDue = false;
        deviceDue = false;
        listDue = false;
        return messages;
    }

    /** Something was sent that may make a sound. */
    public void stir(long now) {
        livelyUntil = now + LIVELY_NANOS;
    }

    /** Whether to ask for a frame of the scope now. */
    public boolean takeFrame(long now, boolean pinging) {
        if (scopeListener == null || !(pinging || (isLively(now) && now - nextFrame >= 0))) {
            return false;
        }
        nextFrame = now + FRAME_NANOS;
        return true;
    }

    /** How long the link's thread may sleep. */
    public long nanosToFrame(long now) {
        return scopeListener != null && isLively(now) ? nextFrame - now : Long.MAX_VALUE;
    }

    private boolean isLively(long now) {
        return now - livelyUntil < 0;
    }

    public void receive(OSCMessage message) {
        if (message.getAddress().equals(SynthProtocol.DEVICE_LIST)) {
            DeviceReply.fromArguments(message.getArguments()).ifPresent(deviceListener);
        } else if (message.getAddress().equals(SynthProtocol.SCOPE_FRAME)) {
            show(ScopeReply.fromArguments(message.getArguments()));
        }
    }

    public void show(ScopeReply frame) {
        Consumer<ScopeReply> listener = scopeListener;
        if (listener != null && !(silent && frame.isSilent())) {
            silent = frame.isSilent();
            stir(System.nanoTime());
            listener.accept(frame);
        }
    }
}
