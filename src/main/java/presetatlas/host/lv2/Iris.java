package presetatlas.host.lv2;

import java.io.File;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;

/** The addresses in Turtle files. That of a file has one spelling, since a preset is often known by its file. */
final class Iris {
    private static final Pattern SCHEME = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]*:");
    private static final Pattern FORBIDDEN = Pattern.compile("[\\p{Cc}\\p{Z}\"<>\\\\^`{|}\\[\\]]|%(?!\\p{XDigit}{2})");

    private Iris() {}

    static String resolve(String base, String reference) throws URISyntaxException {
        if (SCHEME.matcher(reference).lookingAt() && !reference.startsWith("file:")) {
            return reference;
        }
        URI uri = reference.isEmpty() || reference.startsWith("#")
                ? new URI(escaped(base.replaceFirst("#.*", "") + reference))
                : new URI(escaped(base)).resolve(new URI(escaped(reference)));
        boolean local = uri.getAuthority() == null || uri.getAuthority().equals("localhost");
        return "file".equals(uri.getScheme()) && local && !uri.isOpaque()
                ? ofPath(uri.getPath()) + (uri.getRawFragment() == null ? "" : "#" + uri.getRawFragment())
                : uri.toString();
    }

    static String of(Path file) {
        return ofPath(file.toAbsolutePath().normalize().toFile().toURI().getPath());
    }

    private static String ofPath(String path) {
        return "file://" + escaped(path.replace("%", "%25")).replace("#", "%23").replace("?", "%3F");
    }

    /** Empty unless it is on this computer: nothing that a plug-in's files mention is ever fetched. */
    static Optional<Path> file(RdfTerm term) {
        if (term.form() != RdfTerm.Form.IRI
                || !term.text().startsWith("file:///")
                || term.text().startsWith("file:////")) {
            return Optional.empty();
        }
        try {
            return Optional.of(new File(new URI(term.text())).toPath());
        } catch (URISyntaxException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    /** Plug-ins' authors often leave spaces in the names of files. */
    private static String escaped(String iri) {
        return FORBIDDEN
                .matcher(iri)
                .replaceAll(found ->
                        URLEncoder.encode(found.group(), StandardCharsets.UTF_8).replace("+", "%20"));
    }
}
