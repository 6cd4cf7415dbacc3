package presetatlas.format.obxf;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import presetatlas.format.FormatException;
import presetatlas.format.Markup;
import presetatlas.format.internal.JuceFrame;
import presetatlas.format.internal.Notes;
import presetatlas.format.internal.VstFile;

/** An OB-Xf patch: a VST 2 program whose chunk is one XML element, with an attribute for each parameter. */
final class Fxp {
    static final String PLUGIN_ID = "OBXf";
    static final String NAME = "programName";
    static final String CATEGORY = "category";
    static final String VOICE_COUNT = "voiceCount";
    static final String VERSION = "ob-xf_version";

    /** The version whose names and ranges the schema uses. */
    static final String SCHEMA_VERSION = "2025-12-13";

    /** The attributes that become metadata under the same keys. */
    static final List<String> CREDITS = List.of("author", "license", "project");

    private static final String ROOT = "OB-Xf";
    private static final String PROGRAM = "program";
    private static final Pattern DATE = Pattern.compile("\\d{4}-\\d{2}-\\d{2}");
    private static final Pattern OPENING = Pattern.compile("<!--.*?-->|<(OB-Xf)(?=[\\s/>])", Pattern.DOTALL);
    private static final Pattern ATTRIBUTE = Pattern.compile("\\G\\s++([^\\s=/>]++)\\s*+=\\s*+(\"[^\"]*+\"|'[^']*+')");

    private final VstFile file;
    private final JuceXml content;

    private Fxp(VstFile file, JuceXml content) {
        this.file = file;
        this.content = content;
    }

    /** A patch without parameters. */
    static Fxp blank() throws FormatException {
        String xml = "<?xml version=\"1.0\" encoding=\"UTF-8\"?> <OB-Xf ob-xf_version=\"" + SCHEMA_VERSION
                + "\" voiceCount=\"32\"/>";
        return new Fxp(VstFile.program(PLUGIN_ID), JuceXml.parse(xml, ROOT));
    }

    static Fxp parse(byte[] bytes, String source) throws FormatException {
        VstFile file = VstFile.of(bytes)
                .filter(found -> !found.isBank())
                .orElseThrow(() -> new FormatException(
                        source, "this is not a single OB-Xf patch; save its patches as .fxp files"));
        JuceXml content = JuceXml.in(file, source);
        if (!content.root().name().equals(ROOT)) {
            throw new FormatException(
                    source, "its XML holds " + Notes.quote(content.root().name()) + ", not '" + ROOT + "'");
        }
        return new Fxp(file, content);
    }

    /** The patch in a plug-in's state, which holds it as {@link #asState} does. */
    static Fxp inState(byte[] state, String source) throws FormatException {
        VstFile file = VstFile.program(PLUGIN_ID).withChunk(state);
        JuceXml content = JuceXml.in(file, source);
        JuceXml.Tag program = content.elements().stream()
                .filter(tag -> tag.depth() == 1 && tag.name().equals(PROGRAM))
                .findFirst()
                .orElseThrow(() -> new FormatException(source, "it holds no program"));
        Map<String, String> attributes = new LinkedHashMap<>(content.root().attributes());
        attributes.putAll(program.attributes());
        return parse(blank().with(attributes), source);
    }

    /** The plug-in's state has the patch's element under another name, inside one that gives the version. */
    byte[] asState() {
        String xml = content.text();
        String rest = xml.substring(rootNameEnd()).replaceFirst("</" + ROOT + "\\s*+>", "</" + PROGRAM + ">");
        return JuceFrame.around("<?xml version=\"1.0\" encoding=\"UTF-8\"?> <" + ROOT + " " + VERSION + "="
                + quoted(attributes().getOrDefault(VERSION, "")) + " single-program-format=\"1\"><" + PROGRAM + rest
                + "</" + ROOT + ">");
    }

    private int rootNameEnd() {
        return OPENING.matcher(content.text())
                .results()
                .filter(found -> found.group(1) != null)
                .findFirst()
                .orElseThrow()
                .end();
    }

    Map<String, String> attributes() {
        return content.root().attributes();
    }

    /** The elements within the patch's own, such as the rows of the modulation matrix. */
    List<JuceXml.Tag> children() {
        return content.elements().subList(1, content.elements().size());
    }

    /** Whether it is older than {@link #SCHEMA_VERSION}, as the synth takes one without a version to be. */
    boolean isOld() {
        String version = attributes().getOrDefault(VERSION, "");
        return !DATE.matcher(version).matches() || version.compareTo(SCHEMA_VERSION) < 0;
    }

    /** The file with these attributes replaced or added, and all else as it was. */
    byte[] with(Map<String, String> changes) {
        if (changes.isEmpty()) {
            return file.bytes();
        }
        VstFile out = file.withChunk(JuceFrame.around(edited(changes)));
        String name = changes.get(NAME);
        return (name == null ? out : out.named(name)).bytes();
    }

    private String edited(Map<String, String> changes) {
        String xml = content.text();
        int at = rootNameEnd();
        Map<String, String> left = new LinkedHashMap<>(changes);
        StringBuilder out = new StringBuilder(xml.substring(0, at));
        Matcher attribute = ATTRIBUTE.matcher(xml).region(at, xml.length());
        while (attribute.find()) {
            String changed = left.remove(attribute.group(1));
            out.append(xml, at, attribute.start(2)).append(changed == null ? attribute.group(2) : quoted(changed));
            at = attribute.end();
        }
        left.forEach((key, text) -> out.append(' ').append(key).append('=').append(quoted(text)));
        return out.append(xml, at, xml.length()).toString();
    }

    private static String quoted(String text) {
        return '"'
                + Markup.escape(text)
                        .replace("\n", "&#10;")
                        .replace("\r", "&#13;")
                        .replace("\t", "&#9;")
                + '"';
    }
}
