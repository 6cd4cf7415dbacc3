package presetatlas.format.obxf;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import presetatlas.format.FormatException;
import presetatlas.format.internal.Notes;
import presetatlas.format.internal.Source;
import presetatlas.format.internal.VstFile;
import presetatlas.preset.Preset;

/** Finds the programs in a bank or a single program of OB-Xd, the synth that OB-Xf grew from. */
final class ObxdBank {
    static final String PLUGIN_ID = "Obxd";

    private static final List<String> ROOTS = List.of("discoDSP", "Datsounds");
    private static final String UNUSED = "Default";
    private static final int MAX_PROGRAMS = 128;

    private ObxdBank() {}

    static List<Preset> presets(VstFile file, Source source, Notes notes) throws FormatException {
        JuceXml xml = JuceXml.in(file, source.name());
        if (!ROOTS.contains(xml.root().name())) {
            throw new FormatException(
                    source.name(), "its XML holds " + Notes.quote(xml.root().name()) + ", not OB-Xd's programs");
        }
        if (!file.isBank()) {
            String name = xml.root().attributes().getOrDefault(Fxp.NAME, "").strip();
            return List.of(ObxdProgram.read(xml.root().attributes(), source.name(), "the program", notes)
                    .imported(name.isEmpty() ? source.stem() : name));
        }
        List<Map<String, String>> programs = xml.elements().stream()
                .filter(tag -> tag.depth() == 2 && tag.name().equals("program"))
                .map(JuceXml.Tag::attributes)
                .toList();
        if (programs.size() > MAX_PROGRAMS) {
            notes.add(
                    "banks were too long",
                    () -> source.name() + ": of its " + programs.size() + " programs, the " + MAX_PROGRAMS
                            + " that a bank holds were read");
        }
        return used(programs.subList(0, Math.min(MAX_PROGRAMS, programs.size())), source, notes);
    }

    /** As in OB-Xf, slots that were never named are left out, and the bank's name becomes the project. */
    private static List<Preset> used(List<Map<String, String>> programs, Source source, Notes notes)
            throws FormatException {
        List<Preset> presets = new ArrayList<>();
        Set<Map<String, String>> unused = new HashSet<>();
        for (int i = 0; i < programs.size(); i++) {
            String name = programs.get(i).getOrDefault(Fxp.NAME, UNUSED).strip();
            if (name.equalsIgnoreCase(UNUSED)) {
                unused.add(programs.get(i));
            } else {
                presets.add(ObxdProgram.read(programs.get(i), source.name(), "program " + (i + 1), notes)
                        .imported(name.isEmpty() ? "Patch " + (presets.size() + 1) : name)
                        .withMetadata(Map.of("project", source.stem())));
            }
        }
        if (presets.isEmpty()) {
            throw new FormatException(
                    source.name(), "the OB-Xd bank has no programs but unused ones, which are called '" + UNUSED + "'");
        }
        if (unused.size() > 1) {
            notes.add(
                    "banks had edited programs that were left out",
                    () -> source.name() + ": programs called '" + UNUSED
                            + "' were left out, as in OB-Xf, though they are not all alike; name them in OB-Xd");
        }
        return presets;
    }
}
