package presetatlas.workbench;

import java.nio.file.Path;

/**
 * A workspace that was open lately.
 *
 * @param title what the window called it
 */
public record Recent(String title, Path file) {}
