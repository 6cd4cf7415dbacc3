package presetatlas.ui.picture;

import java.util.Map;
import java.util.function.Supplier;
import javax.swing.JComponent;
import javax.swing.JPanel;
import presetatlas.catalog.Speakers;
import presetatlas.format.Builtins;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;
import presetatlas.ui.kit.Widgets;
import presetatlas.workbench.Workbench;

/** The pictures of a sound, by built-in schema. A new engine adds a class that implements {@link Painter} and a line here. */
public final class Pictures {
    private static final Map<String, Painter> BY_SCHEMA = Map.of(
            "fm6",
            new Fm6Pictures(),
            "brightness",
            PartialPictures.BRIGHTNESS,
            "additive",
            PartialPictures.ADDITIVE,
            "polygon",
            new TileOverEnvelopes(PolygonTile::new),
            "atoms",
            new TileOverEnvelopes(AtomsTile::new),
            "dx7",
            (schema, sound) -> Dx7Pictures.column(sound));

    private Pictures() {}

    /** Makes the pictures of one instrument, for about 290 by 190 pixels or more. They read the sound when painted. */
    interface Painter {
        JComponent view(Schema schema, Supplier<Preset> sound);
    }

    /** The pictures of {@code sound}, which follow it and change with the library's schema. */
    public static JComponent of(Workbench bench, Supplier<Preset> sound) {
        JPanel view = Widgets.panel("insets 0, fill", "[0:0, grow, fill]", "[0:0, grow, fill]");
        bench.watch(() -> bench.workspace().schema(), schema -> {
            view.removeAll();
            // A preview can outlive its library by a moment.
            Supplier<Preset> fitting = () -> sound.get().schema().equals(schema) ? sound.get() : schema.defaults();
            view.add(Builtins.within(schema)
                    .map(BY_SCHEMA::get)
                    .or(() ->
                            Speakers.forSchema(schema).map(hall -> (same, routing) -> new SpeakersTile(hall, routing)))
                    .orElseGet(GroupPictures::new)
                    .view(schema, fitting));
            view.revalidate();
        });
        bench.watch(sound, ignored -> view.repaint());
        return view;
    }
}
