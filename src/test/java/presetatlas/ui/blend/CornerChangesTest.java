package presetatlas.ui.blend;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import presetatlas.format.Builtins;
import presetatlas.preset.Preset;

class CornerChangesTest {
    private static final Preset A = Builtins.schema("dx7").defaults().with("op2.output", 10);

    @Test
    void theGreatestChangesAreNamedAsFarAsTheyFit() {
        CornerChanges changes = new CornerChanges(A, A.with("op1.fine", 5).with("op2.output", 90));
        assertThat(changes.brief(text -> true)).isEqualTo("Op 2 output, Op 1 fine");
        assertThat(changes.brief(text -> text.length() < 20)).isEqualTo("Op 2 output +1 more");
        assertThat(changes.inFull()).startsWith("Op 2 output from 10 to 90\nOp 1 fine");
        assertThat(new CornerChanges(A, A).brief(text -> true)).isEqualTo("Same as A");
    }
}
