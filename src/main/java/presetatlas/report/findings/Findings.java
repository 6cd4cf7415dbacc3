package presetatlas.report.findings;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import presetatlas.format.AtomicFile;
import presetatlas.format.Builtins;
import presetatlas.progress.Progress;
import presetatlas.study.Provenance;

/** Writes the reports: a page for each part, and a summary in {@code README.md}. */
public final class Findings {
    private static final List<FindingsPart> PARTS = List.of(
            new PaperPart(),
            new StructurePart(),
            new SynthsPart(),
            new SoundPart(),
            new WorkflowPart(),
            new GuidedPart(),
            new MusicalPart(),
            new MatchPart(),
            new MapsPart());

    private final List<FindingsPart> parts;
    private final Sizes sizes;
    private final long seed;

    private Findings(List<FindingsPart> parts, Sizes sizes, long seed) {
        this.parts = parts;
        this.sizes = sizes;
        this.seed = seed;
    }

    /** The ids of the parts, in the summary's order. */
    public static List<String> parts() {
        return PARTS.stream().map(FindingsPart::id).toList();
    }

    /** @throws IllegalArgumentException if an id is not one of {@link #parts} */
    public static Findings of(List<String> ids, Sizes sizes, long seed) {
        for (String id : ids) {
            if (!parts().contains(id)) {
                throw new IllegalArgumentException(
                        "there is no part '" + id + "'; choose from " + String.join(", ", parts()));
            }
        }
        return new Findings(
                PARTS.stream().filter(part -> ids.contains(part.id())).toList(), sizes, seed);
    }

    /**
     * Loads every library that is needed, then writes each part as it is finished. Other parts' files are kept.
     *
     * @param data the folder with {@code thesis}, {@code dx7} and {@code obxf}
     * @param amsynth the folder of amsynth's banks
     * @param version the program's version, for the pages to record
     * @param written is told of each page
     */
    public void write(Path data, Path amsynth, Path folder, String version, Progress progress, Consumer<Path> written)
            throws IOException {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new IOException(folder + ": is a file, but reports are written to a folder");
        }
        Summary summary = new Summary(folder.resolve("README.md"), parts());
        FindingsContext context =
                new FindingsContext(sizes, seed, Runtime.getRuntime().availableProcessors(), progress);
        for (Corpus corpus :
                parts.stream().flatMap(p -> p.corpora().stream()).distinct().toList()) {
            if (corpus == Corpus.BUNDLED_FM6) {
                context.use(corpus, Builtins.library("fm6"));
                continue;
            }
            Path path = corpus.in(data, amsynth);
            if (!Files.exists(path)) {
                throw new IOException(path + ": not found, but the reports need this library (" + corpus.title
                        + "); see " + (corpus == Corpus.AMSYNTH ? "--amsynth" : "--data") + " and --only");
            }
            context.load(corpus, path);
        }
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        if (!Files.isWritable(folder)) {
            throw new IOException(folder + ": no permission to write in this folder");
        }
        for (FindingsPart part : parts) {
            FindingsPage page = new FindingsPage();
            part.answer(context, page);
            credit(part, context, page, version);
            String name = part.id() + ".html";
            AtomicFile.writeString(folder.resolve(name), page.html(part.question()));
            summary.write(
                    part.id(),
                    "## " + part.question() + "\n\n" + page.markdown() + "\n\n[Charts, sizes and credits](" + name
                            + ")");
            written.accept(folder.resolve(name));
        }
    }

    private void credit(FindingsPart part, FindingsContext context, FindingsPage page, String version) {
        page.section("Data and credit");
        FindingsTable table = new FindingsTable("Library", List.of("Used", "Made by", "Hash"));
        part.corpora()
                .forEach(c -> table.row(
                        c.title,
                        List.of(
                                context.extent(c),
                                c.credit,
                                Provenance.hash(context.library(c)).substring(0, 12))));
        page.table(table);
        page.paragraph("Made by Preset Atlas " + version + " with: atlas reports --data DIR -o reports --only "
                + part.id() + " --seed " + seed + " " + sizes.options());
    }
}
