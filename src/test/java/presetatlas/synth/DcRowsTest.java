package presetatlas.synth;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DcRowsTest {
    static Stream<DcRows> kinds() {
        return Stream.of(new DcRows(), DcRows.fastest());
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void everyLaneIsFilteredAsOneNoteIs(DcRows rows) {
        Random random = new Random(4);
        DcFilter[] alone = Stream.generate(() -> new DcFilter(8000))
                .limit(Instrument.BATCH)
                .toArray(DcFilter[]::new);
        float[] means = new float[Abreast.ROW];
        float[] peaks = new float[Instrument.BATCH];
        float[][] sound = new float[4][Voice.BLOCK];
        for (int block = 0; block < 5; block++) {
            float[] frames = new float[Voice.BLOCK * Abreast.ROW];
            float[] halved = new float[frames.length];
            for (int i = 0; i < frames.length; i++) {
                frames[i] = random.nextFloat(-1, 2);
                halved[i] = frames[i] / 2;
            }
            rows.filter(frames, 0.5f, DcFilter.keep(8000), means, peaks);
            for (int lane = 0; lane < Instrument.BATCH; lane++) {
                Abreast.unpick(frames, lane, sound[0], sound[1], 0);
                Abreast.unpick(halved, lane, sound[2], sound[3], 0);
                assertThat(peaks[lane]).isEqualTo(alone[lane].process(sound[2], sound[3]));
                assertThat(sound[0]).isEqualTo(sound[2]);
                assertThat(sound[1]).isEqualTo(sound[3]);
            }
        }
    }
}
