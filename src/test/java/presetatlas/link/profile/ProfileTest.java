package presetatlas.link.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import presetatlas.format.Builtins;
import presetatlas.format.FormatException;
import presetatlas.format.amsynth.Amsynth;
import presetatlas.format.dx7.Dx7Sysex;
import presetatlas.preset.Parameter;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;

class ProfileTest {
    private static final Schema PAIR = Schema.of(
            "pair",
            "Pair",
            List.of(
                    Parameter.continuous("a", 0, 1).defaultValue(1).build(),
                    Parameter.categorical("b", List.of("sine", "saw")).build()));

    @TempDir
    private Path folder;

    private Profile profile(String fields) throws IOException {
        String text = "{'format': 'preset-atlas-profile', " + fields + "}";
        return Profile.load(Files.writeString(folder.resolve("p.json"), text.replace('\'', '"'))
                .toString());
    }

    private static List<String> lines(List<Message> messages) {
        return messages.stream().map(Message::toString).toList();
    }

    @Test
    void oneLineServesAWholeMatrixAndOnlyChangesAreSent() throws IOException {
        List<Parameter> gains = new ArrayList<>();
        for (int i = 0; i < 48 * 48; i++) {
            gains.add(Parameter.continuous("gain." + (i / 48 + 1) + "." + (i % 48 + 1), 0, 1)
                    .build());
        }
        Schema matrix = Schema.of("matrix", "Matrix", gains);
        Wording wording = profile("'protocol': 'osc', 'parameters': [{'id': 'gain.{in}.{out}',"
                        + " 'send': ['/m/{in}', '{out-1}', '{value}'], 'range': [-60, 0]}]")
                .wording(matrix, 1);
        assertThat(wording.preset(matrix.defaults())).hasSize(2304);
        assertThat(wording.preset(matrix.defaults())).isEmpty();
        assertThat(lines(wording.preset(matrix.defaults().with("gain.48.3", 0.75))))
                .containsExactly("/m/48 2 -15.0");
    }

    @Test
    void choicesGoByNameAndAStarTakesTheRest() throws IOException {
        Wording wording = profile("'protocol': 'osc', 'parameters': [{'id': 'b', 'send': ['/wave', '{choice}']},"
                        + " {'id': '*', 'send': ['/p/{id}', '{index:float}', '{value:int}']}]")
                .wording(PAIR, 1);
        assertThat(lines(wording.preset(PAIR.defaults()))).containsExactly("/p/a 0.0 1", "/wave sine");
        assertThat(wording.preset(PAIR.defaults().with("a", 0.9))).isEmpty();
    }

    @Test
    void wideControllersAndNrpnsFollowTheMidiStandard() throws IOException {
        Wording wording = profile("'protocol': ' MIDI', 'parameters': [{'id': 'a', 'cc': 3, 'bits': 14},"
                        + " {'id': 'b', 'nrpn': 300, 'range': [0, 129]}]")
                .wording(PAIR, 2);
        assertThat(lines(wording.preset(Preset.of(PAIR, "x", 0.5, 1))))
                .map(line -> line.substring(0, 8))
                .containsExactly("B1 03 40", "B1 23 00", "B1 63 02", "B1 62 2C", "B1 06 01", "B1 26 01");
        assertThat(lines(wording.bend(-1))).containsExactly("E1 00 20  bend");
        assertThat(lines(wording.bend(12))).containsExactly("E1 7F 7F  bend");
    }

    @Test
    void aDx7GetsAWholeVoiceWhenThatIsShorter() throws IOException {
        Schema dx7 = Builtins.schema("dx7");
        Wording wording = Profile.load("builtin:dx7").wording(dx7, 1);
        Preset voice = dx7.defaults();
        assertThat(wording.preset(voice).get(0).midi().getMessage()).isEqualTo(Dx7Sysex.voice(voice, 1));
        voice = voice.with("feedback", 5);
        // Feedback is the DX7's parameter 135.
        assertThat(lines(wording.preset(voice))).containsExactly("F0 43 10 01 07 05 F7  sysex, 7 bytes");
        for (int count : List.of(23, 24)) {
            for (int i = 0; i < count; i++) {
                voice = voice.with("op" + (i / 4 + 1) + ".rate" + (i % 4 + 1), count);
            }
            assertThat(wording.preset(voice)).hasSize(count == 23 ? 23 : 1);
        }
    }

    @Test
    void theAmsynthProfileAgreesWithItsControllerFile() throws IOException {
        Schema schema = Amsynth.schema();
        List<String> names = Files.readAllLines(Path.of("datasets/profiles/amsynth.controllers"));
        Wording wording = Profile.load("builtin:amsynth").wording(schema, 1);
        Preset offCentre =
                schema.defaults().with("osc2_detune", 1).with("osc_mix", 1).with("filter_env_amount", 1);
        assertThat(wording.preset(offCentre))
                .map(message -> names.get(message.midi().getMessage()[1]))
                .isEqualTo(schema.parameters().stream().map(Parameter::id).toList());
        assertThat(lines(wording.preset(offCentre.with("osc1_waveform", 4))))
                .singleElement()
                .asString()
                .endsWith("= 127");
    }

    @Test
    void amsynthsInstructionsAreThoseOfThePlatform() throws IOException {
        Profile profile = Profile.load("builtin:amsynth");
        assertThat(profile.about("Linux")).contains("~/.config/amsynth/controllers");
        assertThat(profile.about("Mac OS X")).contains("~/Library/Preferences/amsynth/controllers");
        assertThat(profile.about("Windows 11")).contains("plug-in");
        assertThat(profile("'protocol': 'dx7', 'about': 'One'").about("Windows 11"))
                .isEqualTo("One");
    }

    @Test
    void theIndexListsEveryShippedProfileUnderALabelThatNamesItsProtocol() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("datasets/profiles"))) {
            assertThat(files.map(file -> file.getFileName().toString())
                            .filter(file -> file.endsWith(".profile.json"))
                            .map(file -> Builtins.PREFIX + file.replace(".profile.json", "")))
                    .isNotEmpty()
                    .containsExactlyInAnyOrderElementsOf(Profile.shipped());
        }
        for (String name : Profile.shipped()) {
            Profile profile = Profile.load(name);
            assertThat(ShippedProfiles.label(name).orElseThrow())
                    .startsWith(profile.name())
                    .endsWith(profile.isMidi() ? "(MIDI)" : "(OSC)");
        }
        assertThat(ShippedProfiles.label("mine.profile.json")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'version': 2 | newer Preset Atlas
            'protocol': 'osc', 'host': '127.0.0.1' | cannot name a host
            'protocol': 'osc', 'prot': 1 | unknown field 'prot'
            'protocol': 'cv' | must be "osc", "midi" or "dx7"
            'protocol': 'midi' | 'parameters' is missing or empty
            'protocol': 'dx7', 'parameters': [] | unknown field 'parameters'
            'protocol': 'dx7', 'bendRange': 0 | from 0.01 to 128
            'protocol': 'dx7', 'channel': 17 | from 1 to 16
            'protocol': 'dx7', 'lfo': 'on' | 'lfo' must be
            'protocol': 'midi', 'blankBank': 0, 'parameters': [{'id': 'a', 'cc': 5}] | needs a 'blankProgram'
            'protocol': 'dx7' | it is for another synth
            'protocol': 'osc', 'parameters': [{'id': 'z', 'send': ['/z']}] | it is for another synth
            'protocol': 'osc', 'parameters': [{'id': 'a', 'send': ['a b']}] | item 1, 'send': 'a b' is not an OSC
            'protocol': 'osc', 'parameters': [{'id': 'a', 'send': ['/a', '{val}']}] | unknown placeholder
            'protocol': 'osc', 'parameters': [{'id': 'a', 'send': ['/a', '{id:int}']}] | needs a number
            'protocol': 'osc', 'parameters': [{'id': 'a', 'send': ['/a', {'file': '../x'}]}] | plain name
            'protocol': 'osc', 'parameters': [{'id': 'a', 'send': ['/a']}], 'noteOn': ['/n'] | notes would stick
            'protocol': 'midi', 'parameters': [{'id': '*', 'cc': 5}] | both go to controller 5
            'protocol': 'midi', 'parameters': [{'id': 'a', 'cc': 123}] | from 0 to 119
            'protocol': 'midi', 'parameters': [{'id': 'a', 'cc': 5, 'range': [0, 128]}] | within 0 to 127
            """)
    void faultsNameTheFileAndCause(String fields, String cause) {
        assertThatThrownBy(() -> profile(fields).wording(PAIR, 1))
                .isInstanceOf(FormatException.class)
                .hasMessageContainingAll("p.json", cause);
    }
}
