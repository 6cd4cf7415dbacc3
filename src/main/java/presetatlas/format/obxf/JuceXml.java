package presetatlas.format.obxf;

import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import presetatlas.format.FormatException;
import presetatlas.format.internal.JuceFrame;
import presetatlas.format.internal.Source;
import presetatlas.format.internal.VstFile;

/**
 * The XML that a plug-in made with JUCE saves as its chunk, behind a mark and a little-endian length.
 *
 * @param elements in the order of their opening tags, so the root is first
 */
record JuceXml(String text, List<Tag> elements) {
    /** Goes before an attribute's name that is a number, which JUCE allows and XML does not. */
    static final String BEFORE_NUMBER = "_";

    private static final int MAX_BYTES = 1 << 20;
    private static final Pattern QUOTED_OR_NUMBER = Pattern.compile("\"[^\"]*+\"|'[^']*+'|(?<=\\s)(\\d++)(?=\\s*+=)");
    private static final Pattern CONTROL_CODE = Pattern.compile("&#(?:[0-8]|1[124-9]|2\\d|3[01]);");

    /** @param depth 0 for the root */
    record Tag(int depth, String name, Map<String, String> attributes) {}

    static JuceXml in(VstFile file, String source) throws FormatException {
        if (file.bytes().length > MAX_BYTES) {
            throw new FormatException(source, "the file is larger than the limit of 1 MB for this synth");
        }
        byte[] chunk = file.chunk(source);
        if (chunk.length <= JuceFrame.TEXT_AT) {
            throw new FormatException(source, "the file ends within its header; it may have been cut short");
        }
        if (!Source.of(source, chunk).startsWith(JuceFrame.MARK)) {
            throw new FormatException(source, "what follows its header is not the synth's saved state");
        }
        // Writers differ on whether the stated length counts the closing zero, so the zero decides.
        int end = JuceFrame.TEXT_AT;
        while (end < chunk.length && chunk[end] != 0) {
            end++;
        }
        return parse(new String(chunk, JuceFrame.TEXT_AT, end - JuceFrame.TEXT_AT, StandardCharsets.UTF_8), source);
    }

    static JuceXml parse(String text, String source) throws FormatException {
        if (text.contains("<!DOCTYPE")) {
            throw new FormatException(source, "its XML has a DOCTYPE, which no patch needs and which is not read");
        }
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        List<Tag> elements = new ArrayList<>();
        try {
            XMLStreamReader reader = factory.createXMLStreamReader(new StringReader(wellFormed(text)));
            int depth = 0;
            while (reader.hasNext()) {
                int event = reader.next();
                if (event == XMLStreamConstants.START_ELEMENT) {
                    Map<String, String> attributes = new LinkedHashMap<>();
                    for (int i = 0; i < reader.getAttributeCount(); i++) {
                        attributes.put(reader.getAttributeLocalName(i), reader.getAttributeValue(i));
                    }
                    elements.add(new Tag(depth++, reader.getLocalName(), attributes));
                } else if (event == XMLStreamConstants.END_ELEMENT) {
                    depth--;
                }
            }
        } catch (XMLStreamException e) {
            throw new FormatException(
                    source,
                    "its XML is broken or cut short: "
                            + String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", ""));
        }
        return new JuceXml(text, elements);
    }

    private static String wellFormed(String text) {
        return QUOTED_OR_NUMBER
                .matcher(CONTROL_CODE.matcher(text).replaceAll(" "))
                .replaceAll(found -> found.group(1) == null ? "$0" : BEFORE_NUMBER + "$1");
    }

    Tag root() {
        return elements.get(0);
    }
}
