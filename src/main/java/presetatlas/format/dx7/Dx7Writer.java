package presetatlas.format.dx7;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import presetatlas.format.AtomicFile;
import presetatlas.format.FormatException;
import presetatlas.format.internal.FormatWriter;
import presetatlas.format.internal.Notes;
import presetatlas.preset.Library;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;

/** Writes DX7 voices as dumps ({@code .syx}) or a packed stream ({@code .dx7}), as described in docs/dx7-files.md. */
public final class Dx7Writer implements FormatWriter {
    /** In a file's name, this asks for a file per bank and stands for the bank's number. */
    private static final String NUMBER = "{n}";

    /** This ending asks for a bank even for one voice, since Dexed opens nothing else. */
    private static final String FOR_DEXED = ".dexed.syx";

    @Override
    public List<String> extensions() {
        return List.of(".syx", FOR_DEXED, ".dx7");
    }

    @Override
    public boolean accepts(Schema schema) {
        return VoiceBytes.fit(schema);
    }

    @Override
    public List<Path> write(Library library, Path path, Notes notes) throws IOException {
        List<Preset> voices = library.presets();
        if (voices.isEmpty()) {
            throw new FormatException(path.toString(), "there are no voices to write");
        }
        String name = String.valueOf(path.getFileName());
        boolean packed = name.toLowerCase(Locale.ROOT).endsWith(".dx7");
        warnOfLosses(voices, path, notes);
        boolean forDexed = name.toLowerCase(Locale.ROOT).endsWith(FOR_DEXED);
        if (name.contains(NUMBER) || forDexed || (!packed && voices.size() > 1)) {
            return writeBanks(voices, path, packed, notes);
        }
        if (!packed) {
            notes.add(
                    "files hold a single voice",
                    () -> path
                            + ": a DX7 takes this single voice, but Dexed opens only banks; for one, end the name in "
                            + FOR_DEXED);
        }
        AtomicFile.write(path, out -> out.write(packed ? packed(voices) : Dx7Sysex.voice(voices.get(0), 1)));
        return List.of(path);
    }

    private static List<Path> writeBanks(List<Preset> voices, Path path, boolean packed, Notes notes)
            throws IOException {
        List<byte[]> banks = new ArrayList<>();
        for (int first = 0; first < voices.size(); first += VoiceBytes.IN_BANK) {
            byte[] bank = bank(voices.subList(first, Math.min(voices.size(), first + VoiceBytes.IN_BANK)));
            banks.add(packed ? bank : Dx7Sysex.dump(Dx7Sysex.BANK_FORMAT, bank, 1));
        }
        int spare = banks.size() * VoiceBytes.IN_BANK - voices.size();
        if (spare > 0) {
            notes.add(
                    "banks were padded",
                    () -> path + ": a bank has 32 places, so the last "
                            + (spare == 1 ? "holds a silent voice" : spare + " hold silent voices") + " named "
                            + Notes.quote(VoiceNames.PADDING) + ", which Preset Atlas leaves out when reading");
        }
        String name = String.valueOf(path.getFileName());
        if (!name.contains(NUMBER)) {
            AtomicFile.write(path, out -> {
                for (byte[] bank : banks) {
                    out.write(bank);
                }
            });
            if (banks.size() > 1) {
                notes.add(
                        "files hold several banks",
                        () -> path + ": it holds " + banks.size()
                                + " banks, and a DX7 takes one at a time and Dexed only the first; for a"
                                + " file per bank, put " + NUMBER + " in the name, as in bank-" + NUMBER + ".syx");
            }
            return List.of(path);
        }
        List<Path> files = new ArrayList<>();
        int digits = Integer.toString(banks.size()).length();
        for (byte[] bank : banks) {
            String number = Integer.toString(files.size() + 1);
            Path file = path.resolveSibling(name.replace(NUMBER, "0".repeat(digits - number.length()) + number));
            AtomicFile.write(file, out -> out.write(bank));
            files.add(file);
        }
        return files;
    }

    private static byte[] bank(List<Preset> voices) {
        ByteArrayOutputStream bank = new ByteArrayOutputStream();
        bank.writeBytes(packed(voices));
        for (int i = voices.size(); i < VoiceBytes.IN_BANK; i++) {
            bank.writeBytes(VoiceBytes.padding());
        }
        return bank.toByteArray();
    }

    private static byte[] packed(List<Preset> voices) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        voices.forEach(voice -> bytes.writeBytes(VoiceBytes.pack(VoiceBytes.unpacked(voice))));
        return bytes.toByteArray();
    }

    private static void warnOfLosses(List<Preset> voices, Path path, Notes notes) {
        for (Preset voice : voices) {
            String stored = VoiceNames.decode(VoiceNames.encode(voice.name()), 0);
            if (!stored.equals(voice.name())) {
                notes.add(
                        "names were changed",
                        () -> path + ": " + Notes.quote(voice.name()) + " was written as " + Notes.quote(stored)
                                + ", since a DX7 name has ten plain characters");
            }
        }
        if (voices.stream()
                .anyMatch(v -> !v.categories().isEmpty() || v.metadata().size() > (v.isEmptySlot() ? 1 : 0))) {
            notes.add(
                    "files lost their labels",
                    () -> path + ": a DX7 file has no place for categories or metadata; .json keeps them");
        }
    }
}
