package presetatlas.host.lv2;

import static presetatlas.host.lv2.Lv2Names.RDFS;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import presetatlas.format.FormatException;
import presetatlas.format.internal.Source;

/** Reads each Turtle file once in a process, and again only when it has changed or memory has run short. */
final class TurtleFiles {
    static final String MANIFEST = "manifest.ttl";

    private static final Map<Path, SoftReference<Parsed>> PARSED = new ConcurrentHashMap<>();

    private record Parsed(FileTime modified, long size, RdfGraph graph) {}

    private TurtleFiles() {}

    static RdfGraph read(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new FormatException(file.toString(), "there is no such file");
        }
        BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
        SoftReference<Parsed> kept = PARSED.get(file);
        Parsed parsed = kept == null ? null : kept.get();
        if (parsed == null || !parsed.modified.equals(now.lastModifiedTime()) || parsed.size != now.size()) {
            RdfGraph graph =
                    TurtleParser.parse(file.toString(), Source.read(file).text(), Iris.of(file));
            parsed = new Parsed(now.lastModifiedTime(), now.size(), graph);
            PARSED.put(file, new SoftReference<>(parsed));
        }
        return parsed.graph;
    }

    /** With the Turtle files on this computer that it names for a subject. */
    static RdfGraph withFilesOf(RdfGraph graph, RdfTerm subject) throws IOException {
        List<Path> files = graph.objects(subject, RDFS + "seeAlso")
                .flatMap(term -> Iris.file(term).stream())
                .filter(file -> file.toString().endsWith(".ttl"))
                .toList();
        RdfGraph all = graph;
        for (Path file : files) {
            all = all.plus(read(file));
        }
        return all;
    }
}
