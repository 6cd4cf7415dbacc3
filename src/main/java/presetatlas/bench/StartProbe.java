package presetatlas.bench;

import java.awt.Component;
import java.awt.event.MouseEvent;
import javax.accessibility.AccessibleState;

/** Prints for {@link StartRow} the time at which the map is drawn and the synth is heard. */
final class StartProbe {
    private StartProbe() {}

    static String[] attach(String[] args) {
        PointerDriver.play(StartProbe::playFirstNote);
        return args;
    }

    private static void playFirstNote() throws InterruptedException {
        PointerDriver.point(PointerDriver.find("Keyboard"), MouseEvent.MOUSE_PRESSED, 0.5, 0.9);
        Component scope = PointerDriver.find("Waveform and spectrum");
        PointerDriver.await(
                "the first note",
                () -> scope.getAccessibleContext().getAccessibleStateSet().contains(AccessibleState.ACTIVE));
        PointerDriver.map();
        System.out.println(System.currentTimeMillis());
    }
}
