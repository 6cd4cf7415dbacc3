package presetatlas.link.osc;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.net.Inet6Address;
import java.net.InetSocketAddress;
import java.nio.channels.DatagramChannel;
import org.apiguardian.api.API;

/** Sockets that send to one address. */
@API(status = INTERNAL)
public final class Udp {
    private Udp() {}

    /** A channel that never blocks. Being connected, it hears only that address and learns of a closed port. */
    public static DatagramChannel channelTo(InetSocketAddress address) throws IOException {
        DatagramChannel channel = DatagramChannel.open();
        try {
            if (address.isUnresolved()) {
                throw new IOException("the host is unknown");
            }
            if (address.getAddress().isLoopbackAddress()) {
                channel.bind(new InetSocketAddress(address.getAddress(), 0));
            }
            channel.connect(address).configureBlocking(false);
            return channel;
        } catch (IOException e) {
            channel.close();
            throw new IOException(text(address) + ": cannot send there: " + e.getMessage(), e);
        }
    }

    /** "host:port", with an IPv6 host in brackets. */
    public static String text(InetSocketAddress address) {
        String host = address.getHostString();
        boolean brackets = address.getAddress() instanceof Inet6Address && host.contains(":");
        return (brackets ? "[" + host + "]" : host) + ":" + address.getPort();
    }
}
