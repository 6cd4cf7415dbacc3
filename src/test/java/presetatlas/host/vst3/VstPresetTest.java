package presetatlas.host.vst3;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class VstPresetTest {
    private static final String ID = "0123456789ABCDEF0123456789ABCDEF";
    private static final byte[] FILE = ("VST3\1\0\0\0" + ID + wide(53) + "abcde" + "List\2\0\0\0" + "Comp" + wide(48)
                    + wide(3) + "Cont" + wide(51) + wide(2))
            .getBytes(ISO_8859_1);

    @Test
    void isLaidOutAsTheFormatSays() throws IOException {
        VstPreset preset = VstPreset.parse(FILE);
        assertThat(preset.plugin().hex()).isEqualTo(ID);
        assertThat(preset.component()).asString(ISO_8859_1).isEqualTo("abc");
        assertThat(preset.controller()).asString(ISO_8859_1).isEqualTo("de");
        assertThat(preset.bytes()).isEqualTo(FILE);
    }

    @Test
    void everyShortenedFileIsRefused() {
        for (int length = 0; length < FILE.length; length++) {
            byte[] cut = Arrays.copyOf(FILE, length);
            assertThatIOException().isThrownBy(() -> VstPreset.parse(cut));
        }
    }

    @Test
    void damageIsReadOrRefusedWithAReason() {
        Random random = new Random(1);
        for (int trial = 0; trial < 5000; trial++) {
            byte[] damaged = FILE.clone();
            for (int i = 0; i < 3; i++) {
                damaged[random.nextInt(damaged.length)] = (byte) random.nextInt();
            }
            try {
                assertThat(VstPreset.parse(damaged).component()).isNotEmpty();
            } catch (IOException e) {
                assertThat(e).hasMessageMatching("not a VST3 preset|.* at byte .*|it holds no state.*");
            }
        }
    }

    private static String wide(int value) {
        return (char) value + "\0".repeat(7);
    }
}
