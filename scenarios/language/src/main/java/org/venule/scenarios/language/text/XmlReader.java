package org.venule.scenarios.language.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.venule.core.encoding.TextDecoding;
import org.venule.core.failure.InputException;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Reads XML into {@link XmlElement}s. It loads no external DTD and refuses external entities. */
public final class XmlReader {
    private static final int MAX_DEPTH = 64;
    private static final int MAX_ELEMENTS = 1_000_000;

    private XmlReader() {}

    /** The root of a file. {@code where} is the line or option that names it. */
    public static XmlElement read(Path file, String where) {
        try {
            Reader text = TextDecoding.xml(new ByteArrayInputStream(TextFile.bytes(file, where)));
            return parse(text, new Builder(file.toString(), true, file.resolveSibling("")));
        } catch (IOException e) {
            throw malformed(file + ":1", e);
        }
    }

    /** The root of XML that is written out in another file, at {@code where}. */
    public static XmlElement parse(String xml, String where, Path directory) {
        return parse(new StringReader(xml.stripLeading()), new Builder(where, false, directory));
    }

    private static XmlElement parse(Reader xml, Builder builder) {
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
            factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
            factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
            factory.newSAXParser().parse(new InputSource(xml), builder);
            return builder.open.children().get(0);
        } catch (SAXException | IOException e) {
            int line = e instanceof SAXParseException at ? at.getLineNumber() : 1;
            throw malformed(builder.at(line), e);
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException("The JDK's own XML parser lacks a standard feature", e);
        }
    }

    private static InputException malformed(String where, Exception cause) {
        return new InputException(where, "this is not well-formed XML: " + cause.getMessage(), "Correct the XML.");
    }

    private static final class Builder extends DefaultHandler {
        private final String source;
        private final boolean hasLines;
        private XmlElement open;
        private int depth;
        private int elements;

        private @Nullable Locator locator;

        Builder(String source, boolean hasLines, Path directory) {
            this.source = source;
            this.hasLines = hasLines;
            open = new XmlElement("", Map.of(), source, directory, null);
        }

        String at(int line) {
            return hasLines ? source + ":" + Math.max(line, 1) : source;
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
            } else if (++elements > MAX_ELEMENTS) {
                throw new InputException(
                        here(),
                        "there are more than " + MAX_ELEMENTS + " elements",
                        "Check that it is the right file. Many polygons belong in one of SUMO's additional files.");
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
