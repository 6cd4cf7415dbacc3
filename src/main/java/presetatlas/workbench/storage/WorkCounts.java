package presetatlas.workbench.storage;

import java.util.ArrayList;
import java.util.List;

/** Puts amounts of work into words, such as "2 stars and 1 deletion". */
final class WorkCounts {
    private final List<String> items = new ArrayList<>();

    /** Leaves out what there is none of. */
    WorkCounts plus(long count, String thing) {
        if (count > 0) {
            items.add(count + " " + thing + (count == 1 ? "" : "s"));
        }
        return this;
    }

    @Override
    public String toString() {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }
}
