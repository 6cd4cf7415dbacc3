package presetatlas.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import presetatlas.catalog.Renderers;

/** One run of the command line inside this JVM. It captures what commands print through picocli's writers. */
public record AtlasRun(int status, String out, String err) {
    /** Each argument is turned into text, so paths and numbers can be passed as they are. */
    public static AtlasRun of(Object... args) {
        return with(Renderers.bundled(), args);
    }

    public static AtlasRun of(String... args) {
        return of((Object[]) args);
    }

    public static AtlasRun with(Renderers renderers, Object... args) {
        String[] words = Arrays.stream(args).map(String::valueOf).toArray(String[]::new);
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Atlas.run(renderers, new PrintWriter(out), new PrintWriter(err), words);
        return new AtlasRun(status, out.toString(), err.toString());
    }
}
