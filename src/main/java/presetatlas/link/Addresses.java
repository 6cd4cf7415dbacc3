package presetatlas.link;

import java.net.InetSocketAddress;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import presetatlas.link.osc.Udp;

/** Network addresses as people type and read them. */
public final class Addresses {
    /** The host wherever the user names none. */
    public static final String LOOPBACK = "127.0.0.1";

    private static final int MAX_PORT = 65_535;

    /** An optional host, which is in brackets if IPv6, then a port; all perhaps inside liblo's form of URL. */
    private static final Pattern FORM =
            Pattern.compile("(?:osc\\.udp://)?(?:(\\[[^\\]\\s]+]|[^:/\\[\\s]*):)?(\\d{1,9})/?");

    private Addresses() {}

    /**
     * The address of a synth from "port", "host:port" or "[IPv6]:port". A host name is looked up, which can be slow.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static InetSocketAddress parse(String text) {
        Matcher form = FORM.matcher(text.strip());
        if (!form.matches()) {
            throw new IllegalArgumentException(
                    "'" + text + "' is not an address: give PORT or HOST:PORT, such as " + LOOPBACK + ":9000");
        }
        int port = Integer.parseInt(form.group(2));
        if (port == 0 || port > MAX_PORT) {
            throw new IllegalArgumentException("'" + text + "': the port must be from 1 to " + MAX_PORT);
        }
        String host = form.group(1);
        return of(host == null ? "" : host, port);
    }

    /**
     * The address of a host and port. A blank host is {@link #LOOPBACK}; to a server, port 0 means any free one.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static InetSocketAddress of(String host, int port) {
        if (port < 0 || port > MAX_PORT) {
            throw new IllegalArgumentException("the port must be from 0 to " + MAX_PORT + ", not " + port);
        }
        InetSocketAddress address = new InetSocketAddress(host.isBlank() ? LOOPBACK : host.strip(), port);
        if (address.isUnresolved()) {
            throw new IllegalArgumentException("the host '" + host + "' is unknown");
        }
        return address;
    }

    /** "host:port", as {@link #parse} reads it. */
    public static String text(InetSocketAddress address) {
        return Udp.text(address);
    }
}
