package presetatlas.study;

import java.util.function.Function;
import presetatlas.space.Point;
import presetatlas.study.user.Affordance;

/**
 * Every {@link Control}: what the user is shown of it, and what the interface makes of a move.
 *
 * @param move the panel once the control is left at a position
 */
record PanelControl(String label, Affordance affordance, Function<Point, Panel> move) implements Control {}
