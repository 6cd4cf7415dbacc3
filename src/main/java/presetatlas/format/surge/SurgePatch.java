package presetatlas.format.surge;

import static presetatlas.format.surge.SurgeSchema.SCHEMA;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import presetatlas.format.internal.Notes;
import presetatlas.format.internal.Sha256;
import presetatlas.format.internal.Values;

/** What a patch of any revision means to today's Surge. */
final class SurgePatch {
    /** What a patch holds beside its parameters that is not heard. */
    private static final Set<String> UNHEARD =
            Set.of("meta", "parameters", "dawExtraState", "tempoOnSave", "lfobanklabels", "serialization");

    private static final Set<String> NAMES = Set.of("label", "wavetable_display_name", "mname");
    private static final int DIGEST_BYTES = 16;

    final SurgeSettings settings;

    /** In the schema's order. */
    final double[] values;

    final Map<String, SurgeControl> controls;

    /** By their elements, with those for which there is no slot. */
    final Map<SurgeXml, SurgeRouting> routings;

    SurgePatch(SurgeXml patch, String source, Notes notes) {
        settings = SurgeRevisions.upgraded(patch, SurgeRevisions.LATEST);
        values = SurgeSchema.values(settings, source, notes);
        controls = SurgeSchema.inUse(values);
        routings = SurgeRouting.in(settings, controls);
        SurgeRouting.fill(values, routings.values());
    }

    /** For a patch whose faults have been told already. */
    SurgePatch(SurgeXml patch) {
        this(patch, "", new Notes());
    }

    /** The routings for which there is no slot. */
    List<SurgeRouting> overflow() {
        return routings.values().stream().skip(SurgeRouting.SLOTS).toList();
    }

    /** A digest of all that is heard and is in no parameter, with the file's wavetables and impulse responses. */
    String state(List<byte[]> blocks) {
        List<String> parts = new ArrayList<>();
        settings.patch().children().stream()
                .filter(element -> !UNHEARD.contains(element.name()))
                .forEach(element -> parts.add(heard(element)));
        overflow().forEach(routing -> parts.add(routing + " " + (float) routing.amount()));
        for (SurgeXml parameter : settings.elements()) {
            String id = parameter.name();
            if (SCHEMA.has(id) && !SCHEMA.dependent().contains(SCHEMA.indexOf(id))) {
                List<String> flags = id.endsWith("_cutoff") || id.endsWith("_drift")
                        ? List.of(SurgeSettings.EXTENDED)
                        : List.of(SurgeSettings.SYNCED, SurgeSettings.DEFORM);
                flags.stream()
                        .map(flag -> id + flag)
                        .filter(flag -> settings.whole(flag) != 0 && !SCHEMA.has(flag))
                        .forEach(flag -> parts.add(flag + settings.whole(flag)));
            }
        }
        MessageDigest digest = Sha256.start();
        parts.stream().sorted().forEach(part -> digest.update(part.getBytes(StandardCharsets.UTF_8)));
        for (byte[] block : blocks) {
            digest.update((" " + block.length + " ").getBytes(StandardCharsets.UTF_8));
            digest.update(block);
        }
        return HexFormat.of().formatHex(digest.digest(), 0, DIGEST_BYTES);
    }

    /** An element without its names, and however its numbers were printed. */
    private static String heard(SurgeXml element) {
        Map<String, String> attributes = new TreeMap<>(element.attributes());
        attributes.keySet().removeAll(NAMES);
        attributes.replaceAll((key, text) -> {
            double number = Values.number(text.replace(',', '.'));
            return Double.isNaN(number) || Math.abs(number) > 1e6 ? text : Long.toString(Math.round(number * 1e6));
        });
        return element.name()
                + attributes
                + element.children().stream().map(SurgePatch::heard).toList();
    }
}
