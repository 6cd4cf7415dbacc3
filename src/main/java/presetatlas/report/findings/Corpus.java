package presetatlas.report.findings;

import java.nio.file.Path;
import java.util.List;

/** A library, most often made outside the project. Reports give statistics of it, and never a preset's name or values. */
enum Corpus {
    THESIS("2018 presets", "thesis/presets.csv", "Thomas O’Connor, TomOConnor95/4YP; no licence stated"),
    THESIS_FM6(
            "2018 presets on fm6",
            "thesis/presets-fm6.csv",
            "Thomas O’Connor, TomOConnor95/4YP, brought into the ranges of fm6; no licence stated"),
    DX7(
            "DX7",
            "dx7/all-voices.dx7",
            "many authors, collected in visualizersdotnl/Yamaha-DX7-patch-library; marked CC0 there, rights unclear"),
    AMSYNTH("amsynth", "", "the authors of the banks that come with amsynth"),
    OBXF("OB-Xf", "obxf", "the patch authors of surge-synthesizer/OB-Xf; CC0"),
    BUNDLED_FM6("Bundled fm6", "", "a model, for Preset Atlas");

    /** Those that are compared by their parameters. */
    static final List<Corpus> SYNTHS = List.of(THESIS, DX7, AMSYNTH, OBXF);

    final String title;
    final String credit;
    private final String place;

    Corpus(String title, String place, String credit) {
        this.title = title;
        this.place = place;
        this.credit = credit;
    }

    Path in(Path data, Path amsynth) {
        return this == AMSYNTH ? amsynth : data.resolve(place);
    }
}
