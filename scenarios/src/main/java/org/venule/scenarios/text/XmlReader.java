package org.venule.scenarios.text;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.venule.core.failure.InputException;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Reads XML into {@link XmlElement}s. It loads no external DTD and refuses external entities. */
public final class XmlReader {
    static final int MAX_DEPTH = 100;

    private static final Pattern DECLARED_LEGACY_ENCODING = Pattern.compile(
            "<\\?xml[^>]*encoding\\s*=\\s*[\"'](?!utf|us-ascii)(\\w[\\w.-]*)", Pattern.CASE_INSENSITIVE);

    private XmlReader() {}

    /** The root of a file. {@code where} is the line or option that names it. */
    public static XmlElement read(Path file, String where) {
        Path directory = Objects.requireNonNullElse(file.getParent(), Path.of(""));
        return parse(decode(TextFile.bytes(file, where)), new Builder(file.toString(), true, directory));
    }

    /** The root of XML that is written out in another file, at {@code where}. */
    public static XmlElement parse(String xml, String where, Path directory) {
        return parse(xml, new Builder(where, false, directory));
    }

    private static String decode(byte[] bytes) {
        Matcher declared = DECLARED_LEGACY_ENCODING.matcher(
                new String(bytes, 0, Math.min(bytes.length, 200), StandardCharsets.ISO_8859_1));
        return declared.lookingAt() && Charset.isSupported(declared.group(1))
                ? new String(bytes, Charset.forName(declared.group(1)))
                : TextFile.decode(bytes);
    }

    private static XmlElement parse(String xml, Builder builder) {
        // XML forbids blank lines before its declaration, but people leave them.
        String content = xml.stripLeading();
        builder.skippedLines = (int) xml.substring(0, xml.length() - content.length())
                .chars()
                .filter(c -> c == '\n')
                .count();
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
            factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
            factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
            factory.newSAXParser().parse(new InputSource(new StringReader(content)), builder);
            return builder.open.children().get(0);
        } catch (SAXException | IOException e) {
            int line = e instanceof SAXParseException at ? at.getLineNumber() : 1;
            throw new InputException(
                    builder.at(line), "this is not well-formed XML: " + e.getMessage(), "Correct the XML.");
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException("The JDK's own XML parser lacks a standard feature", e);
        }
    }

    private static final class Builder extends DefaultHandler {
        private final String source;
        private final boolean hasLines;
        private XmlElement open;
        private int depth;
        private int skippedLines;
        private @Nullable Locator locator;

        Builder(String source, boolean hasLines, Path directory) {
            this.source = source;
            this.hasLines = hasLines;
            open = new XmlElement("", Map.of(), source, directory, null);
        }

        String at(int line) {
            return hasLines ? source + ":" + (Math.max(line, 1) + skippedLines) : source;
        }

        private String here() {
            return at(locator == null ? 1 : locator.getLineNumber());
        }

        @Override
        public void setDocumentLocator(Locator documentLocator) {
            locator = documentLocator;
        }

        @Override
        public void startElement(String uri, String localName, String tag, Attributes attributes) {
            if (++depth > MAX_DEPTH) {
                throw new InputException(here(), "elements nest more than " + MAX_DEPTH + " deep", "Flatten the XML.");
            }
            Map<String, String> byName = new HashMap<>();
            for (int i = 0; i < attributes.getLength(); i++) {
                byName.put(attributes.getQName(i), attributes.getValue(i));
            }
            open = open.addChild(tag, byName, here());
        }

        @Override
        public void endElement(String uri, String localName, String tag) {
            depth--;
            open = Objects.requireNonNull(open.parent());
        }

        @Override
        public void skippedEntity(String name) {
            throw new InputException(
                    here(), "the external entity '" + name + "' is not read", "Write its content into this file.");
        }
    }
}
