package presetatlas.format.obxf;

import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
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

/**
 * A VST 2 program file whose chunk is JUCE's wrapping of one XML element. The header is big-endian and the wrapping
 * little-endian.
 */
final class Fxp {
    static final String NAME = "programName";

    private static final int SIZE_AT = 4;
    private static final int KIND_AT = 8;
    private static final int PLUGIN_AT = 16;
    private static final int NAME_AT = 28;
    private static final int CHUNK_SIZE_AT = 56;
    private static final int CHUNK_AT = 60;
    private static final int XML_SIZE_AT = 64;
    private static final int XML_AT = 68;
    private static final int MAX_BYTES = 1 << 20;
    private static final String ROOT = "OB-Xf";
    private static final Pattern OPENING = Pattern.compile("<!--.*?-->|<(OB-Xf)(?=[\\s/>])", Pattern.DOTALL);
    private static final Pattern ATTRIBUTE = Pattern.compile("\\G\\s++([^\\s=/>]++)\\s*+=\\s*+(\"[^\"]*+\"|'[^']*+')");

    private final byte[] bytes;
    private final String xml;
    private final Map<String, String> attributes;

    private Fxp(byte[] bytes, String xml, Map<String, String> attributes) {
        this.bytes = bytes;
        this.xml = xml;
        this.attributes = attributes;
    }

    /** A patch without parameters, marked with the version whose names the schema uses. */
    static Fxp blank() throws FormatException {
        byte[] head = ByteBuffer.allocate(XML_AT)
                .put(ascii("CcnK"))
                .putInt(0)
                .put(ascii("FPCh"))
                .putInt(1)
                .put(ascii("OBXf"))
                .putInt(1)
                .putInt(1)
                .put(CHUNK_AT, ascii("VC2!"))
                .array();
        String xml =
                "<?xml version=\"1.0\" encoding=\"UTF-8\"?> <OB-Xf ob-xf_version=\"2025-12-13\" voiceCount=\"32\"/>";
        return new Fxp(head, xml, attributes(xml, ROOT));
    }

    static Fxp parse(byte[] bytes, String source) throws FormatException {
        if (bytes.length <= XML_AT) {
            throw new FormatException(source, "the patch ends within its header; it may have been cut short");
        }
        if (!tag(bytes, PLUGIN_AT).equals("OBXf")) {
            throw new FormatException(
                    source,
                    "this is a preset of the VST plug-in " + Notes.quote(tag(bytes, PLUGIN_AT))
                            + "; only OB-Xf's can be read");
        }
        if (!tag(bytes, KIND_AT).equals("FPCh") || !tag(bytes, CHUNK_AT).equals("VC2!")) {
            throw new FormatException(source, "this is not a single OB-Xf patch; save its patches as .fxp files");
        }
        if (bytes.length > MAX_BYTES) {
            throw new FormatException(source, "the patch is larger than the limit of 1 MB");
        }
        // Writers differ on whether the stated length counts the closing zero, so the zero decides.
        int end = XML_AT;
        while (end < bytes.length && bytes[end] != 0) {
            end++;
        }
        String xml = new String(bytes, XML_AT, end - XML_AT, StandardCharsets.UTF_8);
        return new Fxp(bytes, xml, attributes(xml, source));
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
            return bytes;
        }
        byte[] text = edited(changes).getBytes(StandardCharsets.UTF_8);
        ByteBuffer out = ByteBuffer.allocate(XML_AT + text.length + 1)
                .put(bytes, 0, XML_AT)
                .put(text);
        if (out.getInt(SIZE_AT) != 0) {
            out.putInt(SIZE_AT, out.capacity() - KIND_AT);
        }
        out.putInt(CHUNK_SIZE_AT, out.capacity() - CHUNK_AT).putInt(XML_SIZE_AT, Integer.reverseBytes(text.length));
        String name = changes.get(NAME);
        if (name != null) {
            out.put(NAME_AT, Arrays.copyOf(ascii(name), CHUNK_SIZE_AT - NAME_AT))
                    .put(CHUNK_SIZE_AT - 1, (byte) 0);
        }
        return out.array();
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

    private static String tag(byte[] bytes, int at) {
        return new String(bytes, at, Integer.BYTES, StandardCharsets.ISO_8859_1);
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }
}
