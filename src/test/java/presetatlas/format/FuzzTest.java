package presetatlas.format;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import presetatlas.testing.Fuzz;
import presetatlas.testing.SharedData;
import presetatlas.testing.Zips;

/** Seeded damage to a file of each kind: it loads, or gives an error that names the file in plain words. */
class FuzzTest {
    @TempDir
    Path temp;

    @ParameterizedTest
    @ValueSource(strings = {"mono.csv", "embedded.json", "library.json"})
    void ourOwnFormats(String name) throws IOException {
        fuzz(Files.readAllBytes(Folder.sample(name)));
    }

    @Test
    void zips() throws IOException {
        String table = "name,pm.1.2\nA,1\n";
        fuzz(Zips.of("Flûtes/a.csv", table, "in.zip", Zips.of("b.csv", table)));
    }

    @Test
    void amsynthBanks() throws IOException {
        fuzz("""
                amSynth
                <preset> <name> One
                <parameter> amp_attack 0.15
                <parameter> osc1_waveform 2
                <preset> <name> Two
                <parameter> filter_cutoff -0.25
                EOF
                """.getBytes(StandardCharsets.UTF_8));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "dx7/files/bank.syx",
                "dx7/files/single-voice.syx",
                "dx7/files/headerless.syx",
                "dx7/files/in-midi-file.mid",
                "obxf/Basses",
                "helm/Bass"
            })
    void realFiles(String place) throws IOException {
        try (Stream<Path> files = Files.walk(SharedData.path(place))) {
            fuzz(Files.readAllBytes(
                    files.filter(Files::isRegularFile).sorted().findFirst().orElseThrow()));
        }
    }

    private void fuzz(byte[] whole) throws IOException {
        Fuzz.loads(whole, temp);
    }
}
