package presetatlas.format.obxf;

import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import presetatlas.format.FormatException;
import presetatlas.format.Markup;
import presetatlas.format.internal.Notes;
import presetatlas.format.internal.Source;
import presetatlas.format.internal.VstFile;

/** An OB-Xf patch: a VST 2 program whose chunk is JUCE's wrapping of one XML element. */
final class Fxp {
    static final String PLUGIN_ID = "OBXf";
    static final String NAME = "programName";

    private static final String WRAPPING = "VC2!";
    private static final int XML_AT = 8;
    private static final int MAX_BYTES = 1 << 20;
    private static final String ROOT = "OB-Xf";
    private static final Pattern OPENING = Pattern.compile("<!--.*?-->|<(OB-Xf)(?=[\\s/>])", Pattern.DOTALL);
    private static final Pattern ATTRIBUTE = Pattern.compile("\\G\\s++([^\\s=/>]++)\\s*+=\\s*+(\"[^\"]*+\"|'[^']*+')");

    private final VstFile file;
    private final String xml;
    private final Map<String, String> attributes;

    private Fxp(VstFile file, String xml, Map<String, String> attributes) {
        this.file = file;
        this.xml = xml;
        this.attributes = attributes;
    }

    /** A patch without parameters, marked with the version whose names the schema uses. */
    static Fxp blank() throws FormatException {
        String xml =
                "<?xml version=\"1.0\" encoding=\"UTF-8\"?> <OB-Xf ob-xf_version=\"2025-12-13\" voiceCount=\"32\"/>";
        return new Fxp(VstFile.program(PLUGIN_ID), xml, attributes(xml, ROOT));
    }

    static Fxp parse(byte[] bytes, String source) throws FormatException {
        VstFile file = VstFile.of(bytes)
                .orElseThrow(() -> new FormatException(source, "the file is no OB-Xf patch, or has been cut short"));
        byte[] chunk = file.chunk(source);
        if (chunk.length <= XML_AT) {
            throw new FormatException(source, "the patch ends within its header; it may have been cut short");
        }
        if (file.isBank() || !Source.of(source, chunk).startsWith(WRAPPING)) {
            throw new FormatException(source, "this is not a single OB-Xf patch; save its patches as .fxp files");
        }
        if (bytes.length > MAX_BYTES) {
            throw new FormatException(source, "the patch is larger than the limit of 1 MB");
        }
        // Writers differ on whether the stated length counts the closing zero, so the zero decides.
        int end = XML_AT;
        while (end < chunk.length && chunk[end] != 0) {
            end++;
        }
        String xml = new String(chunk, XML_AT, end - XML_AT, StandardCharsets.UTF_8);
        return new Fxp(file, xml, attributes(xml, source));
    }

    private static Map<String, String> attributes(String xml, String source) throws FormatException {
        if (xml.contains("<!DOCTYPE")) {
            throw new FormatException(source, "its XML has a DOCTYPE, which no patch needs and which is not read");
        }
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        Map<String, String> found = new LinkedHashMap<>();
        try {
            XMLStreamReader reader = factory.createXMLStreamReader(new StringReader(xml));
            reader.nextTag();
            if (!reader.getLocalName().equals(ROOT)) {
                throw new FormatException(
                        source, "its XML holds " + Notes.quote(reader.getLocalName()) + ", not '" + ROOT + "'");
            }
            for (int i = 0; i < reader.getAttributeCount(); i++) {
                found.put(reader.getAttributeLocalName(i), reader.getAttributeValue(i));
            }
            while (reader.hasNext()) {
                reader.next();
            }
        } catch (XMLStreamException e) {
            throw new FormatException(
                    source,
                    "its XML is broken or cut short: "
                            + String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", ""));
        }
        return found;
    }

    Map<String, String> attributes() {
        return attributes;
    }

    /** The file with these attributes replaced or added, and all else as it was. */
    byte[] with(Map<String, String> changes) {
        if (changes.isEmpty()) {
            return file.bytes();
        }
        byte[] text = edited(changes).getBytes(StandardCharsets.UTF_8);
        VstFile out = file.withChunk(ByteBuffer.allocate(XML_AT + text.length + 1)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(WRAPPING.getBytes(StandardCharsets.US_ASCII))
                .putInt(text.length)
                .put(text)
                .array());
        String name = changes.get(NAME);
        return (name == null ? out : out.named(name)).bytes();
    }

    private String edited(Map<String, String> changes) {
        int at = OPENING.matcher(xml)
                .results()
                .filter(found -> found.group(1) != null)
                .findFirst()
                .orElseThrow()
                .end();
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
