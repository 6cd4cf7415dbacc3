package presetatlas.report.findings;

import java.util.List;

/** One question, answered on a page of its own and in its own section of the summary. It needs no other part. */
interface FindingsPart {
    /** What {@code --only} calls it, and the stem of its page's file. */
    String id();

    String question();

    /** The libraries that it reads, which are loaded and checked before any part starts. */
    List<Corpus> corpora();

    void answer(FindingsContext context, FindingsPage page);
}
