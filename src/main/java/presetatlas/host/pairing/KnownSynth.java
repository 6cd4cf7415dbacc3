package presetatlas.host.pairing;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import presetatlas.host.PluginFormat;
import presetatlas.host.PluginInfo;
import presetatlas.host.SynthPairing;
import presetatlas.preset.Schema;

/**
 * A synth whose preset files we open, and how to tell its plug-ins from others.
 *
 * @param name what its makers call it, and so do its plug-ins
 * @param code the four letters that are its VST2 id, or empty if they are not known
 * @param ids its LV2 URIs and CLAP ids, and a VST3 class id that is not made from the code
 */
record KnownSynth(
        String name,
        String code,
        List<String> ids,
        Predicate<Schema> plays,
        BiFunction<Schema, PluginInfo, SynthPairing> pairing) {

    boolean is(PluginInfo plugin) {
        return ids.stream().anyMatch(plugin.id()::equalsIgnoreCase)
                || (!code.isEmpty() && hasCode(plugin))
                // The LV2 plug-ins that bear a known name under another URI are ports, with states of their own.
                || (plugin.format() != PluginFormat.LV2
                        && name.equalsIgnoreCase(plugin.name().strip()));
    }

    /** JUCE ends a VST3's class id with the code. */
    private boolean hasCode(PluginInfo plugin) {
        int number = ByteBuffer.wrap(code.getBytes(StandardCharsets.US_ASCII)).getInt();
        String hex = String.format(Locale.ROOT, "%08X", number);
        String id = plugin.id();
        return switch (plugin.format()) {
            case VST2 -> id.equals(code) || id.equals(Integer.toString(number)) || id.equalsIgnoreCase(hex);
            case VST3 -> id.toUpperCase(Locale.ROOT).matches("ABCDEF019182FAEB.{8}" + hex);
            case CLAP, LV2 -> false;
        };
    }
}
