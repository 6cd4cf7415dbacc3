package presetatlas.link.osc;

import java.io.Closeable;
import java.io.IOException;
import java.net.BindException;
import java.net.Inet4Address;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.net.SocketAddress;
import java.net.StandardProtocolFamily;
import java.net.StandardSocketOptions;
import java.nio.channels.DatagramChannel;
import java.nio.channels.UnsupportedAddressTypeException;
import java.util.List;
import java.util.function.Consumer;
import presetatlas.format.Failures;

/**
 * The sockets of one UDP port. 127.0.0.1 brings ::1 with it, since "localhost" means the one to some programs and the
 * other to the rest. Any other address stands alone.
 */
record ListeningSockets(InetSocketAddress address, List<DatagramChannel> channels) implements Closeable {
    /** Room for a burst while this process is paused. The system may grant less. */
    private static final int RECEIVE_BUFFER_BYTES = 4 << 20;

    /** How often another free port is tried, if the one that the system gave is taken on ::1. */
    private static final int MAX_RETRIES = 8;

    /** @throws IOException with a message for the user */
    static ListeningSockets bind(InetSocketAddress wanted, Consumer<String> warnings) throws IOException {
        for (int retries = wanted.getPort() == 0 ? MAX_RETRIES : 0; ; retries--) {
            DatagramChannel first = openOrExplain(wanted);
            InetSocketAddress address = (InetSocketAddress) first.getLocalAddress();
            ListeningSockets alone = new ListeningSockets(address, List.of(first));
            if (!address.getAddress().getHostAddress().equals("127.0.0.1")) {
                return alone;
            }
            InetAddress twin = InetAddress.getAllByName("::1")[0];
            try {
                return new ListeningSockets(
                        address, List.of(first, open(new InetSocketAddress(twin, address.getPort()))));
            } catch (IOException | UnsupportedAddressTypeException e) {
                if (!(e instanceof BindException) || NetworkInterface.getByInetAddress(twin) == null) {
                    // This computer, or this Java, has no IPv6.
                    return alone;
                }
                if (retries == 0) {
                    warnings.accept("Another program has port " + address.getPort()
                            + " on ::1, so send to 127.0.0.1 and not to localhost.");
                    return alone;
                }
                first.close();
            }
        }
    }

    private static DatagramChannel openOrExplain(InetSocketAddress wanted) throws IOException {
        try {
            return open(wanted);
        } catch (IOException | IllegalArgumentException e) {
            throw new IOException(Udp.text(wanted) + ": cannot listen: " + cause(wanted, e), e);
        }
    }

    private static DatagramChannel open(InetSocketAddress wanted) throws IOException {
        // Left to choose, Java would widen 0.0.0.0 to IPv6 as well.
        DatagramChannel channel = wanted.getAddress() instanceof Inet4Address
                ? DatagramChannel.open(StandardProtocolFamily.INET)
                : DatagramChannel.open();
        try {
            channel.setOption(StandardSocketOptions.SO_RCVBUF, RECEIVE_BUFFER_BYTES);
            return channel.bind(wanted);
        } catch (IOException | IllegalArgumentException e) {
            channel.close();
            throw e;
        }
    }

    /** The system's own words depend on its language, so the usual causes are told apart without them. */
    private static String cause(InetSocketAddress wanted, Exception failure) throws IOException {
        if (!(failure instanceof BindException)) {
            return Failures.describe(failure);
        }
        var host = wanted.getAddress();
        if (!host.isAnyLocalAddress() && !host.isLoopbackAddress() && NetworkInterface.getByInetAddress(host) == null) {
            return "that is not an address of this computer";
        }
        return "the port is already in use" + (wanted.getPort() < 1024 ? ", or reserved for the system" : "")
                + "; choose another, or 0 for any free one";
    }

    /** The socket that heard this sender. */
    DatagramChannel facing(SocketAddress sender) {
        boolean six = sender instanceof InetSocketAddress from && from.getAddress() instanceof Inet6Address;
        return channels.get(six ? channels.size() - 1 : 0);
    }

    boolean isOpen() {
        return channels.get(0).isOpen();
    }

    @Override
    public void close() throws IOException {
        try {
            channels.get(0).close();
        } finally {
            channels.get(channels.size() - 1).close();
        }
    }
}
