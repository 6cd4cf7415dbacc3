package presetatlas.format;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;
import presetatlas.format.internal.Notes;
import presetatlas.format.internal.Source;
import presetatlas.format.internal.Values;
import presetatlas.format.internal.VstFile;
import presetatlas.format.json.JsonReader;
import presetatlas.format.table.TableReader;

/** Names the files that cannot be read for what they are: by a signature where they have one, else by extension. */
final class ForeignFormats {
    static final String UNKNOWN = "this is neither a table of presets nor a preset file of a known synth";
    static final String UNREADABLE = ", which Preset Atlas cannot read";

    private static final int HEAD_BYTES = 8192;
    private static final int LINES_SAMPLED = 50;
    private static final String GZIP = "\37\213";
    private static final String XML = "(\\xEF\\xBB\\xBF)?\\s*+(?=<).{0,400}?";
    private static final Pattern TABLE_NAME = Pattern.compile("(?is).*\\.(csv|tsv|tab)");
    private static final Pattern OWN_JSON = Pattern.compile("\"(presets|settings|preset-atlas-\\w+)\"");

    /** The first line of a map's table, the last headings of a study's tables, and a study's own file. */
    private static final Pattern RESULTS = Pattern.compile("name,categories,x,y,r,g,b,area\\R"
            + "|[^\\n]*,study,seed,version,library\\R|\\{\\s*+\"format\": \"preset-atlas-study\"");

    private static final Map<String, String> PLUGINS = Map.of("XfsX", "Serum", "syl1", "Sylenth1");

    /** A signature is matched at the start of the bytes, or of what they unpack to if they are gzipped. */
    private static final List<Foreign> KNOWN = List.of(
            presets("a Synth1 patch", "([^\\n]*\\n){1,2}ver=\\d+\\r?\\n\\d+,-?\\d+\\r?\\n", "sy1"),
            presets("an Ableton Live set", XML + "<Ableton\\b[^>]*>\\s*+<LiveSet\\b", "als alc"),
            presets("an Ableton preset", XML + "<Ableton\\b", "adv adg"),
            presets("an Ableton pack, groove or Max device", "", "alp agr amxd ablpreset"),
            presets("a ZynAddSubFX or Yoshimi file", XML + "<(ZynAddSubFX|Yoshimi)-data\\b", "xiz xmz xiy"),
            presets("a VST 3 preset", "VST3.\\x00{3}\\p{XDigit}{32}", "vstpreset"),
            presets("an Audio Unit preset", XML + "<plist\\b.*<key>manufacturer</key>", "aupreset"),
            presets("a Serum 2 preset", "XferJson\\x00", "serumpreset serumpack"),
            presets("a Native Instruments NKS preset", "RIFF....NIKS", "nksf nksfx"),
            presets("a Massive preset", "", "nmsv"),
            presets("an FM8 preset", "", "nfm8"),
            presets("a Kontakt file", "", "nki nkm nkb nkx nksn ncw"),
            presets("a Native Instruments preset", ".{12}hsin|-in-.{0,60}\\x00", "ksd nabs nrkt"),
            presets("a u-he preset", "(?i:/\\*@meta.*?\\*/\\s*+)?#AM=\\w", "h2p"),
            presets("a Bitwig file", "BtWg\\p{XDigit}{4}", "bwpreset bwproject bwclip"),
            presets("an FL Studio file", "FLhd\\x06\\x00", "fst flp"),
            presets("a SoundFont", "RIFF....sfbk", "sf2 sf3"),
            presets("a DLS or GigaStudio instrument", "RIFF....DLS ", "dls gig"),
            presets(
                    "an SFZ instrument",
                    "(\\s*+//[^\\n]*+){0,99}+\\s*+<(region|group|global|control)>\\s*+\\w+=",
                    "sfz"),
            presets("a Decent Sampler instrument", XML + "<DecentSampler\\b", "dspreset"),
            presets("a Logic preset or instrument", "", "pst cst exs acp"),
            presets("a Pro Tools preset", "", "tfx"),
            presets("a REAPER project or preset", "<REAPER_(PROJECT|PRESET_LIBRARY)\\b", "rpp rpl rfxchain"),
            presets("a Reason patch", "", "repatch thor cmb rfl"),
            presets("an Omnisphere file", "", "prt_omn mlt_omn omnisphere"),
            presets("a Phase Plant preset", "", "phaseplant"),
            presets("a Spire preset", "", "spf spf2 sbf"),
            presets("a TAL preset", "", "pjunoxl noisemakerpreset"),
            presets("an Odin 2 patch", "", "odin"),
            presets("a VCV Rack patch", "", "vcv vcvm"),
            presets("a Pure Data patch", "#N canvas ", "pd"),
            presets("a Vital wavetable, LFO shape or skin", "", "vitaltable vitallfo vitalskin"),
            presets("a Surge wavetable", "vawt.{0,3}\\x00", "wt"),
            presets("a tuning", "", "scl kbm tun"),
            new Foreign(
                    "it is named as a VST 2 preset or bank, but does not begin as one; it may be damaged",
                    null,
                    List.of("fxp", "fxb"),
                    null),
            other(
                    null,
                    "a program or plug-in",
                    "\\x7FELF|MZ.{58}..\\x00\\x00.*PE\\x00\\x00|[\\xCE\\xCF]\\xFA\\xED\\xFE|\\xCA\\xFE\\xBA\\xBE",
                    "exe dll so dylib msi dmg pkg vst3 clap"),
            other(
                    Companion.SOUND,
                    "an audio file",
                    "(RIFF|RIFX|RF64)....WAVE|FORM....AIF[FC]|fLaC[\\x00\\x80]|OggS\\x00|ID3[\\x02-\\x04]\\x00|....ftypM4A",
                    "wav aif aiff flac ogg opus mp3 m4a wma"),
            other(
                    Companion.PICTURE,
                    "a picture",
                    "\\x89PNG|\\xFF\\xD8\\xFF|GIF8[79]a|RIFF....WEBP|II\\*\\x00|MM\\x00\\*|" + XML + "<svg\\b",
                    "png jpg jpeg gif bmp webp tif tiff svg ico icns psd heic"),
            other(Companion.VIDEO, "a video", "\\x00...ftyp|RIFF....AVI |\\x1A\\x45\\xDF\\xA3", "mp4 mov avi mkv webm"),
            other(Companion.DOCUMENT, "a PDF document", "%PDF-", "pdf"),
            other(Companion.DOCUMENT, "a web page", XML + "(?i:<!doctype html|<html)", "html htm"),
            other(Companion.DOCUMENT, "a word processor's document", "\\{\\\\rtf", "rtf doc docx odt pages"),
            other(Companion.TEXT, "a text file", "", "nfo diz"),
            other(Companion.OTHER, "a shortcut", "\\[InternetShortcut]", "url webloc lnk"),
            other(Companion.RESULT, "an unfinished study", "", "runs"));

    private ForeignFormats() {}

    /** @param companion what it counts as in a folder, or null if the user may have expected presets of it */
    private record Foreign(
            String why,
            @Nullable Pattern signature,
            List<String> extensions,
            @Nullable Companion companion) {}

    private static Foreign presets(String what, String signature, String extensions) {
        return new Foreign("this is " + what + UNREADABLE, compiled(signature), List.of(extensions.split(" ")), null);
    }

    private static Foreign other(@Nullable Companion companion, String what, String signature, String extensions) {
        return new Foreign(
                "this is " + what + ", not a preset file",
                compiled(signature),
                List.of(extensions.split(" ")),
                companion);
    }

    private static @Nullable Pattern compiled(String signature) {
        return signature.isEmpty() ? null : Pattern.compile(signature, Pattern.DOTALL);
    }

    /** Asked before the readers of JSON and tables, which would take it for a broken file of their own. */
    static void refuseIfKnown(Source source) throws FormatException {
        Optional<Foreign> foreign = identify(source);
        if (foreign.isPresent()) {
            throw new FormatException(source.name(), foreign.get().why());
        }
        if (source.startsWith("\320\317\21\340")) {
            throw new FormatException(source.name(), Archive.OFFICE_FILE);
        }
    }

    /** What a file that was found in a folder counts as, if it is plainly no preset file. */
    static Optional<Companion> companion(Source source) {
        return RESULTS.matcher(latin(source.bytes())).lookingAt()
                ? Optional.of(Companion.RESULT)
                : identify(source).flatMap(foreign -> Optional.ofNullable(foreign.companion()));
    }

    /** Whether a zip of this name is a document, rather than a collection. */
    static boolean isDocument(String name) {
        return byExtension(name)
                .filter(foreign -> foreign.companion() == Companion.DOCUMENT)
                .isPresent();
    }

    /**
     * Whether text that gave no presets was never meant as a table: it is not named as one, and most of its lines have
     * fewer cells of numbers than {@code numbers}.
     */
    static boolean isProse(Source source, int numbers) {
        if (TABLE_NAME.matcher(source.name()).matches()) {
            return false;
        }
        List<String> lines = source.text()
                .lines()
                .filter(line -> !line.isBlank())
                .limit(LINES_SAMPLED)
                .toList();
        long rows = lines.stream()
                .filter(line -> Stream.of(line.split("[,;|\t]"))
                                .filter(cell -> !Double.isNaN(
                                        Values.number(cell.replace("\"", "").strip())))
                                .count()
                        >= numbers)
                .count();
        return 2 * rows < lines.size();
    }

    /** For a file that no reader knows. */
    static String whyUnknown(Source source) {
        if (source.isText() && source.text().isBlank()) {
            return "the file is empty";
        }
        if (Stream.of("PK\3\4", "Rar!", "7z\274\257", GZIP, "\3757zXZ").anyMatch(source::startsWith)) {
            return "this is an archive, and only zip files on a disk are opened; unpack it first";
        }
        return UNKNOWN;
    }

    /** A synth's reader comes first, since a host's wrapper or any extension may hold that synth's presets. */
    private static Optional<Foreign> identify(Source source) {
        String head = head(source);
        return VstFile.of(source.bytes())
                .map(ForeignFormats::ofPlugin)
                .or(() -> KNOWN.stream()
                        .filter(known -> known.signature() != null
                                && known.signature().matcher(head).lookingAt())
                        .findFirst()
                        // Several products may share a signature, and then the extension says more.
                        .map(found -> byExtension(source.name())
                                .filter(named -> named.signature() == null
                                        && named.why().endsWith(UNREADABLE)
                                        && found.why().endsWith(UNREADABLE))
                                .orElse(found)))
                .or(() -> byExtension(source.name()).filter(named -> !isOwnText(source, named)))
                .filter(foreign -> Readers.ALL.stream()
                        .filter(reader -> !(reader instanceof JsonReader || reader instanceof TableReader))
                        .noneMatch(reader -> reader.recognises(source)));
    }

    /** Content counts before the name. But other synths' presets may be text that would pass for a table. */
    private static boolean isOwnText(Source source, Foreign named) {
        if (!source.isText()) {
            return false;
        }
        return source.text().isBlank()
                || (new JsonReader().recognises(source)
                        ? OWN_JSON.matcher(source.text()).find()
                        : source.text().startsWith("name,") || (named.companion() != null && !isProse(source, 2)));
    }

    private static Foreign ofPlugin(VstFile file) {
        String id = file.pluginId();
        String plugin = PLUGINS.containsKey(id)
                ? PLUGINS.get(id) + " (" + Notes.quote(id) + ")"
                : "the plug-in " + Notes.quote(Failures.oneLine(id));
        return presets("a VST 2 " + (file.isBank() ? "bank" : "preset") + " for " + plugin, "", "");
    }

    private static Optional<Foreign> byExtension(String name) {
        int dot = name.lastIndexOf('.');
        String extension = dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
        return KNOWN.stream()
                .filter(known -> known.extensions().contains(extension))
                .findFirst();
    }

    private static String head(Source source) {
        if (source.startsWith(GZIP)) {
            try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(source.bytes()))) {
                return latin(in.readNBytes(HEAD_BYTES));
            } catch (IOException damaged) {
                return "";
            }
        }
        return latin(source.bytes());
    }

    private static String latin(byte[] bytes) {
        return new String(Arrays.copyOf(bytes, Math.min(HEAD_BYTES, bytes.length)), StandardCharsets.ISO_8859_1);
    }
}
