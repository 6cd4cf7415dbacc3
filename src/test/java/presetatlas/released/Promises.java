package presetatlas.released;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine;
import presetatlas.cli.Atlas;

/**
 * What classes and commands offer. As text, each owner has a line, and each of its offers an indented line that begins
 * with its restrictions. A later release may add offers and lift restrictions.
 */
final class Promises {
    private static final Set<String> RESTRICTIONS = Set.of("protected", "final", "sealed", "abstract", "required");

    /** The restrictions on each offer of each owner. */
    private final Map<String, Map<String, List<String>>> owners = new TreeMap<>();

    /** Writes the promises of the program on the class path to the file that is named. */
    public static void main(String[] args) throws IOException, URISyntaxException {
        Files.writeString(Path.of(args[0]), ofProgram(false).text());
    }

    /** @param whole whether to list also what classes inherit from Java and from libraries */
    static Promises ofProgram(boolean whole) throws IOException, URISyntaxException {
        Promises promises = new Promises();
        ClassOffers.offeredClasses().forEach(type -> promises.add(ClassOffers.name(type), ClassOffers.of(type, whole)));
        promises.addWithSubcommands(new CommandLine(Atlas.class), "atlas");
        return promises;
    }

    static Promises parse(String text) {
        Promises promises = new Promises();
        for (String block : text.split("\n(?! )")) {
            List<String> lines = block.lines().map(String::strip).toList();
            promises.add(lines.get(0), lines.stream().skip(1));
        }
        return promises;
    }

    private void addWithSubcommands(CommandLine command, String name) {
        add(name, CommandOffers.of(command.getCommandSpec()));
        command.getSubcommands().forEach((word, subcommand) -> addWithSubcommands(subcommand, name + " " + word));
    }

    Promises add(String owner, Stream<String> lines) {
        Map<String, List<String>> offers = owners.computeIfAbsent(owner, name -> new TreeMap<>());
        lines.forEach(line -> {
            List<String> words = List.of(line.split(" "));
            List<String> restrictions =
                    words.stream().takeWhile(RESTRICTIONS::contains).toList();
            offers.put(String.join(" ", words.subList(restrictions.size(), words.size())), restrictions);
        });
        return this;
    }

    Set<String> owners() {
        return owners.keySet();
    }

    String text() {
        StringBuilder text = new StringBuilder();
        owners.forEach((owner, offers) -> {
            text.append(owner).append('\n');
            offers.forEach((offer, restrictions) -> text.append(' ')
                    .append(restrictions.stream().map(word -> word + " ").collect(Collectors.joining()))
                    .append(offer)
                    .append('\n'));
        });
        return text.toString();
    }

    /** A line for each of these promises that {@code later} does not keep. */
    List<String> brokenBy(Promises later) {
        List<String> broken = new ArrayList<>();
        owners.forEach((owner, offers) -> {
            Map<String, List<String>> now = later.owners.get(owner);
            if (now == null) {
                broken.add(owner + " has gone");
            } else {
                differences(offers, now).forEach(difference -> broken.add(owner + ": " + difference));
            }
        });
        return broken;
    }

    private static Stream<String> differences(Map<String, List<String>> before, Map<String, List<String>> now) {
        Set<String> newDuties = canBeExtended(before) ? Set.of("required", "abstract") : Set.of("required");
        Stream<String> gone = before.keySet().stream()
                .filter(offer -> !now.containsKey(offer))
                .map(offer -> offer + " has gone");
        Stream<String> restricted = now.keySet().stream()
                .flatMap(offer -> now.get(offer).stream()
                        .filter(word -> before.containsKey(offer)
                                ? !before.get(offer).contains(word)
                                : newDuties.contains(word))
                        .map(word -> offer + " is now " + word));
        return Stream.concat(gone, restricted);
    }

    private static boolean canBeExtended(Map<String, List<String>> offers) {
        return offers.containsKey("interface")
                ? !offers.get("interface").contains("sealed")
                : offers.keySet().stream().anyMatch(offer -> offer.startsWith("new("));
    }
}
