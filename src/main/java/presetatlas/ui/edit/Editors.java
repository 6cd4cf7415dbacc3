package presetatlas.ui.edit;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import presetatlas.format.Builtins;
import presetatlas.preset.Parameter;
import presetatlas.preset.Schema;

/** Which editor a schema gets. Any schema is laid out from its own groups; a line here puts pages made for it first. */
final class Editors {
    private static final Map<String, Function<Schema, List<EditorPage>>> FITTED = Map.of("dx7", Dx7Pages::of);

    private Editors() {}

    /** The pages of those of a schema's parameters that a preset has in use, as they are in that preset. */
    static List<EditorPage> pagesOf(Schema schema, List<Parameter> inUse) {
        if (schema.dependent().isEmpty()) {
            return pagesOf(schema);
        }
        List<Parameter> shown = schema.routings()
                .map(routings -> DestinationNames.in(schema, routings, inUse))
                .orElse(inUse);
        return pagesOf(Schema.of(schema.id(), schema.name(), shown)
                .withGroupLabels(
                        schema.groups().stream().collect(Collectors.toMap(group -> group, schema::groupLabel))));
    }

    static List<EditorPage> pagesOf(Schema schema) {
        return EditorPage.of(
                schema,
                Builtins.within(schema)
                        .map(FITTED::get)
                        .map(pages -> pages.apply(schema))
                        .orElse(List.of()));
    }
}
