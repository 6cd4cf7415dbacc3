package presetatlas.ui.perform.areas;

/** What touches and keys do on the surface. */
enum AreaTool {
    PLAY("Play", "Drag through the areas to blend them, or tap to jump. Arrows move, Enter keeps the sound."),
    DRAW("Draw", "Click the corners, then the first again, or drag a rectangle. Or use the arrows, Space and Enter."),
    SHAPE("Shape", "Drag an area, a corner or the middle of a side. Page Down selects an area, Space a corner.");

    final String title;
    final String hint;

    AreaTool(String title, String hint) {
        this.title = title;
        this.hint = hint;
    }
}
