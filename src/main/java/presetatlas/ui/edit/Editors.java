package presetatlas.ui.edit;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import presetatlas.format.Builtins;
import presetatlas.preset.Schema;

/** Which editor a schema gets. Any schema is laid out from its own groups; a line here puts pages made for it first. */
final class Editors {
    private static final Map<String, Function<Schema, List<EditorPage>>> FITTED = Map.of("dx7", Dx7Pages::of);

    private Editors() {}

    static List<EditorPage> pagesOf(Schema schema) {
        return EditorPage.of(
                schema,
                Builtins.within(schema)
                        .map(FITTED::get)
                        .map(pages -> pages.apply(schema))
                        .orElse(List.of()));
    }
}
