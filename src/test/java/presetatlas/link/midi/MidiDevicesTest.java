package presetatlas.link.midi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class MidiDevicesTest {
    @Test
    void anOutputIsChosenOnlyWhereThereIsNoDoubt() throws IOException {
        List<String> names = List.of("USB MIDI", "USB MIDI (2)", "VirMIDI");
        assertThat(MidiDevices.choose("USB MIDI", names)).isEqualTo("USB MIDI");
        assertThat(MidiDevices.choose("vir", names)).isEqualTo("VirMIDI");
        assertThatThrownBy(() -> MidiDevices.choose("", names)).hasMessageContaining("choose one of");
        assertThatThrownBy(() -> MidiDevices.choose("", List.of())).hasMessageContaining("no MIDI output");
    }
}
