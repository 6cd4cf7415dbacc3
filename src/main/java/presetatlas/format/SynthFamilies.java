package presetatlas.format;

import java.io.IOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import presetatlas.format.internal.Notes;
import presetatlas.format.patch.PatchSchema;

/** The families that a load found, each under an id of its own, and the choice between them. */
final class SynthFamilies {
    private final Map<String, SynthFamily> byId = new LinkedHashMap<>();

    /** How surely a family's files are presets, the surest first. Only equals make the user choose. */
    private enum Standing {
        SYNTH,
        /** Tables of no known synth, which may be lists that came with the presets. */
        TABLES,
        /** JSON arrays of no known synth, likewise. */
        ARRAYS,
        /** One JSON object like no other, as a program's settings are. */
        STRAY;

        static Standing of(SynthFamily family) {
            if (isPlain(family)) {
                return TABLES;
            }
            if (!family.isInferred() || !PatchSchema.isOfUnknownSynth(family.schema())) {
                return SYNTH;
            }
            if (family.presets() == 1) {
                return STRAY;
            }
            return family.parts().stream()
                            .allMatch(part -> part.reading().library().size() > 1)
                    ? ARRAYS
                    : SYNTH;
        }
    }

    /** @param families at least one */
    SynthFamilies(List<SynthFamily> families) {
        Map<SynthFamily, String> ids = new HashMap<>();
        Set<String> taken = new HashSet<>();
        // Numbered in order of appearance, so that adding presets does not change what an id means. Arrays come
        // last, since workspaces hold ids from releases that did not read them.
        for (SynthFamily family : families.stream()
                .sorted(Comparator.comparing(each -> Standing.of(each) == Standing.ARRAYS))
                .toList()) {
            String id = family.schema().id();
            for (int number = 2; !taken.add(id.toLowerCase(Locale.ROOT)); number++) {
                id = family.schema().id() + "-" + number;
            }
            ids.put(family, id);
        }
        families.stream()
                .sorted(Comparator.comparing(Standing::of).thenComparingInt(family -> -family.presets()))
                .forEach(family -> byId.put(Objects.requireNonNull(ids.get(family)), family));
    }

    private static boolean isPlain(SynthFamily family) {
        return family.parts().stream().allMatch(LoadedFile::plainTable);
    }

    /** What there is of each synth but {@code except}. */
    Map<String, String> choices(@Nullable SynthFamily except) {
        Map<String, String> choices = new LinkedHashMap<>();
        byId.forEach((id, family) -> {
            if (!family.equals(except)) {
                choices.put(
                        id,
                        LoadSummary.counted(family.presets(), "preset") + " in "
                                + LoadSummary.counted(family.parts().size(), isPlain(family) ? "table" : "file"));
            }
        });
        return choices;
    }

    /** The family that the user chose. */
    SynthFamily chosen(String only, String source, LoadTally tally) throws SeveralSynthsException {
        SynthFamily chosen = byId.entrySet().stream()
                .filter(entry -> entry.getKey().equalsIgnoreCase(only))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElseThrow(() -> new SeveralSynthsException(
                        source, "there are no presets for " + Notes.quote(only), choices(null)));
        tally.leftOut = byId.values().stream()
                .filter(other -> !other.equals(chosen))
                .mapToInt(other -> other.parts().size())
                .sum();
        return chosen;
    }

    /** The family of the named files, or else the only one of the highest {@link Standing}. */
    SynthFamily evident(List<LoadedFile> parts, String source, LoadTally tally) throws IOException {
        List<SynthFamily> all = List.copyOf(byId.values());
        Optional<SynthFamily> named = parts.stream()
                .filter(part -> !part.entry().inFolder())
                .findFirst()
                .flatMap(first -> all.stream()
                        .filter(family -> family.parts().contains(first))
                        .findFirst());
        if (named.isEmpty() && all.size() > 1 && Standing.of(all.get(0)) == Standing.of(all.get(1))) {
            throw new SeveralSynthsException(source, "there are presets for several synths", choices(null));
        }
        SynthFamily chosen = named.orElse(all.get(0));
        for (SynthFamily other : all) {
            if (!other.equals(chosen)) {
                skip(other, chosen, tally);
            }
        }
        return chosen;
    }

    private static void skip(SynthFamily other, SynthFamily chosen, LoadTally tally) throws FormatException {
        boolean sameId = other.schema().id().equals(chosen.schema().id());
        String cause = "its presets are for " + (sameId ? "another schema called " : "")
                + Notes.quote(other.schema().id()) + ", but those of "
                + chosen.parts().get(0).entry().name() + " are for "
                + Notes.quote(chosen.schema().id());
        for (LoadedFile part : other.parts()) {
            if (!part.entry().inFolder()) {
                throw new FormatException(
                        part.entry().name(), cause + "; choose one with --only, or give one schema with --schema");
            }
            if (part.plainTable()
                    && part.entry().name().toLowerCase(Locale.ROOT).endsWith(".txt")) {
                tally.passOver(Companion.TEXT);
            } else {
                tally.skip(part.entry().name() + ": " + cause);
            }
        }
    }
}
