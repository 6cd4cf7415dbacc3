package presetatlas.link.profile;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.Closeable;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.PortUnreachableException;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import javax.sound.midi.Receiver;
import org.apiguardian.api.API;
import presetatlas.link.osc.OscCodec;
import presetatlas.link.osc.Udp;

/** The way by which a profile's messages reach their synth. */
@API(status = INTERNAL)
public interface Transport extends Closeable {
    /** @throws IOException with the cause, for the user */
    void send(Message message) throws IOException;

    static Transport udp(InetSocketAddress address) throws IOException {
        DatagramChannel channel = Udp.channelTo(address);
        OscCodec codec = new OscCodec();
        ByteBuffer reply = ByteBuffer.allocate(1);
        return new Transport() {
            @Override
            public void send(Message message) throws IOException {
                try {
                    if (channel.write(codec.encode(message.osc())) == 0) {
                        throw new IOException("the network cannot keep up with the profile's rate");
                    }
                    // Replies are of no use, but reading is how a refusal shows.
                    channel.read(reply.clear());
                } catch (PortUnreachableException e) {
                    throw new IOException("nothing is listening there", e);
                }
            }

            @Override
            public void close() throws IOException {
                channel.close();
            }
        };
    }

    static Transport midi(Receiver receiver) {
        return new Transport() {
            @Override
            public void send(Message message) throws IOException {
                try {
                    receiver.send(message.midi(), -1);
                } catch (IllegalStateException e) {
                    throw new IOException("the MIDI output has closed", e);
                }
            }

            @Override
            public void close() {
                receiver.close();
            }
        };
    }
}
