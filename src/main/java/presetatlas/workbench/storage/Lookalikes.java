package presetatlas.workbench.storage;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import presetatlas.format.FormatException;
import presetatlas.workbench.WorkspaceFields;

/**
 * What else in its library resembled a preset when work on it was saved. Without this, a preset that has gone could not
 * be told from one that was renamed or edited into its lookalike.
 *
 * @param equal how many presets were exactly this one, or 0 if nothing is known
 * @param copies how many had its name and its sound
 * @param namesakes how many had its name
 * @param apart in how many values the nearest namesake with another sound differed, if there was one
 * @param twins the other names under which its sound appeared, or one more than {@link #MAX_TWINS} of them
 */
record Lookalikes(int equal, int copies, int namesakes, int apart, List<String> twins) {
    static final int MAX_TWINS = 16;
    static final Lookalikes UNKNOWN = new Lookalikes(0, 0, 0, 0, List.of());

    boolean isKnown() {
        return equal > 0;
    }

    /** Leaves out what is as for a preset that resembles no other. */
    void write(ObjectNode into) {
        if (namesakes != 1) {
            into.put("equal", equal)
                    .put("copies", copies)
                    .put("namesakes", namesakes)
                    .put("apart", apart);
        }
        twins.forEach(name -> into.withArrayProperty("twins").add(name));
    }

    static Lookalikes read(WorkspaceFields in, String at) throws FormatException {
        List<String> twins = new ArrayList<>();
        for (String item : in.items(at + "/twins")) {
            twins.add(in.text(item));
        }
        return in.has(at + "/namesakes")
                ? new Lookalikes(
                        in.index(at + "/equal", Integer.MAX_VALUE),
                        in.index(at + "/copies", Integer.MAX_VALUE),
                        in.index(at + "/namesakes", Integer.MAX_VALUE),
                        in.index(at + "/apart", Integer.MAX_VALUE),
                        twins)
                : new Lookalikes(1, 1, 1, 0, twins);
    }
}
