package presetatlas.ui.sound;

import presetatlas.catalog.Capabilities;

/** What a schema's two sections are called: timbre and time, which for a picture are colour and shape. */
final class SectionNames {
    private SectionNames() {}

    /** One of our own labels that names a section, as it should read for the open library. */
    static String in(Capabilities can, String label) {
        return can.canPicture()
                ? label.replace("Timbre", "Colour").replace("Time", "Shape").replace("time", "shape")
                : label;
    }
}
