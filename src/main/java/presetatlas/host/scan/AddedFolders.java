package presetatlas.host.scan;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import presetatlas.format.json.Json;

/** The file that lists the plug-in folders that the user has added. */
record AddedFolders(Path file) {
    private static final String FORMAT = "preset-atlas-plugin-folders";
    private static final int VERSION = 1;

    /** @throws IOException if the file is there but is not such a list, so that it is never written over */
    List<Path> read() throws IOException {
        List<Path> folders = new ArrayList<>();
        if (!Files.exists(file)) {
            return folders;
        }
        JsonNode tree = Json.read(file);
        if (!tree.path("format").asText().equals(FORMAT)
                || tree.path("version").asInt() != VERSION
                || !tree.path("folders").isArray()) {
            throw new IOException(file + ": not a list of plug-in folders that this version can read");
        }
        for (JsonNode folder : tree.path("folders")) {
            folders.add(absolute(folder.asText()));
        }
        return folders;
    }

    /** A relative one would make a plug-in of whatever lies where the program happens to be run. */
    private Path absolute(String text) throws IOException {
        try {
            if (Path.of(text).isAbsolute()) {
                return Path.of(text);
            }
        } catch (InvalidPathException e) {
            throw new IOException(file + ": '" + text + "' is not a path on this system", e);
        }
        throw new IOException(file + ": '" + text + "' is not a full path");
    }

    void write(List<Path> folders) throws IOException {
        ObjectNode tree = Json.object().put("format", FORMAT).put("version", VERSION);
        ArrayNode list = tree.putArray("folders");
        folders.forEach(folder -> list.add(folder.toString()));
        Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
        Json.write(file, tree);
    }
}
