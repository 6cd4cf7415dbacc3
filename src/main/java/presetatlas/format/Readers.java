package presetatlas.format;

import java.util.List;
import presetatlas.format.amsynth.AmsynthReader;
import presetatlas.format.dx7.Dx7Reader;
import presetatlas.format.internal.FormatReader;
import presetatlas.format.internal.Source;
import presetatlas.format.json.JsonReader;
import presetatlas.format.obxf.ObxfReader;
import presetatlas.format.surge.SurgeReader;
import presetatlas.format.table.TableReader;

/** Tells a source's format by its content and reads it. */
final class Readers {
    /** Asked in order, so the least particular comes last. */
    static final List<FormatReader> ALL = List.of(
            new SurgeReader(),
            new ObxfReader(),
            new AmsynthReader(),
            new Dx7Reader(),
            new JsonReader(),
            new TableReader());

    private Readers() {}

    /** @throws FormatException if no reader knows the content */
    static FormatReader of(Source source) throws FormatException {
        ForeignFormats.refuseIfKnown(source);
        return ALL.stream()
                .filter(reader -> reader.recognises(source))
                .findFirst()
                .orElseThrow(() -> new FormatException(source.name(), ForeignFormats.whyUnknown(source)));
    }
}
