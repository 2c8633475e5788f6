package org.venule.mobility.xml;

import java.io.BufferedInputStream;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.zip.GZIPInputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.venule.core.encoding.TextDecoding;
import org.venule.core.failure.InputException;
import org.venule.mobility.limits.FileLimits;

/**
 * Walks the elements of a large XML file, plain or gzip, in any common encoding. It reads no DTD, so it fetches
 * nothing and expands no entity. Every failure is an {@link InputException} with file and line.
 */
public final class XmlStream implements AutoCloseable {
    public static final int MAX_DEPTH = 64;

    /** The longest tag or comment, in characters. */
    public static final int MAX_TAG_LENGTH = 1 << 24;

    private static final int BUFFER_BYTES = 1 << 16;
    private static final String REMEDY = "Correct the file, or write it again with the tool that made it.";

    private final String fileName;
    private final InputStream in;
    private final XMLStreamReader parser;
    private Consumer<String> onComment = comment -> {};
    private @Nullable Consumer<String> onText;
    private int depth;
    private int line = 1;
    private long tagLength;

    private XmlStream(String fileName, InputStream in) {
        this.fileName = fileName;
        this.in = in;
        try {
            parser = factory().createXMLStreamReader(new Metered(TextDecoding.xml(unpacked(in))));
        } catch (IOException | XMLStreamException e) {
            close();
            throw unreadable(e);
        }
    }

    public static XmlStream open(Path file) {
        try {
            return of(file.toString(), FileLimits.open(file));
        } catch (NoSuchFileException e) {
            throw new InputException(file.toString(), "there is no such file", "Correct the path.");
        } catch (AccessDeniedException e) {
            throw new InputException(file.toString(), "reading is not permitted", "Correct the file's permissions.");
        } catch (IOException e) {
            throw new InputException(
                    file.toString(), "cannot be read: " + e.getMessage(), "Check that it is the right file.");
        }
    }

    /** Reads from a stream, which it closes, and calls it {@code fileName} in messages. */
    public static XmlStream of(String fileName, InputStream in) {
        return new XmlStream(fileName, in);
    }

    /** Passes on each comment from here on. SUMO's tools record their options in one. */
    public void onComment(Consumer<String> listener) {
        onComment = listener;
    }

    /** Passes on the text within elements from here on, in pieces. */
    void onText(Consumer<String> listener) {
        onText = listener;
    }

    /** Whether any character of a file passes a test. This is many times faster than parsing it. */
    public static boolean anyCharacter(Path file, IntPredicate test) {
        char[] chunk = new char[BUFFER_BYTES];
        try (InputStream in = FileLimits.open(file);
                Reader text = TextDecoding.xml(unpacked(in))) {
            for (int count = text.read(chunk); count >= 0; count = text.read(chunk)) {
                for (int at = 0; at < count; at++) {
                    if (test.test(chunk[at])) {
                        return true;
                    }
                }
            }
            return false;
        } catch (IOException e) {
            throw new InputException(
                    file.toString(), "cannot be read: " + e.getMessage(), "Check that it is the right file.");
        }
    }

    /** Moves to the start of the next element, or returns false at the end of the file. */
    public boolean next() {
        while (true) {
            switch (nextEvent()) {
                case XMLStreamConstants.START_ELEMENT -> {
                    line = parser.getLocation().getLineNumber();
                    if (++depth > MAX_DEPTH) {
                        throw error("elements are nested more than " + MAX_DEPTH + " deep", REMEDY);
                    }
                    return true;
                }
                case XMLStreamConstants.END_DOCUMENT -> {
                    return false;
                }
                case XMLStreamConstants.END_ELEMENT -> depth--;
                case XMLStreamConstants.COMMENT -> onComment.accept(parser.getText());
                case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> {
                    if (onText != null) {
                        onText.accept(parser.getText());
                    }
                }
                default -> {}
            }
        }
    }

    public String name() {
        return parser.getLocalName();
    }

    /** That of the root element is 1. */
    public int depth() {
        return depth;
    }

    /** The file and the line where the element's tag ends, as {@code roads.xml:12}. */
    public String where() {
        return fileName + ':' + line;
    }

    public @Nullable String attribute(String name) {
        return parser.getAttributeValue(null, name);
    }

    public String attribute(String name, String fallback) {
        return Objects.requireNonNullElse(attribute(name), fallback);
    }

    public String require(String name) {
        String value = attribute(name);
        if (value == null) {
            throw error("<" + name() + "> has no attribute \"" + name + "\"", "Add it.");
        }
        return value;
    }

    /** A required attribute as a finite number. */
    public double number(String name) {
        return parseNumber(name, require(name));
    }

    public double number(String name, double fallback) {
        String value = attribute(name);
        return value == null ? fallback : parseNumber(name, value);
    }

    /** Reads a finite number from a part of the element, which is called {@code what} if it is none. */
    public double parseNumber(String what, String text) {
        double value;
        try {
            value = Double.parseDouble(text);
        } catch (NumberFormatException e) {
            value = Double.NaN;
        }
        if (!Double.isFinite(value)) {
            String shown = text.length() > 40 ? text.substring(0, 40) + "..." : text;
            throw error(what + " is \"" + shown + "\", which is not a number", "Write a number such as 12.5.");
        }
        return value;
    }

    /** A complaint about the current element. */
    public InputException error(String problem, String remedy) {
        return new InputException(where(), problem, remedy);
    }

    @Override
    public void close() {
        try {
            in.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The JDK's parser answers some damaged declarations with unchecked exceptions. */
    private int nextEvent() {
        tagLength = 0;
        try {
            return parser.hasNext() ? parser.next() : XMLStreamConstants.END_DOCUMENT;
        } catch (XMLStreamException | RuntimeException e) {
            throw unreadable(e);
        }
    }

    private InputException unreadable(Exception e) {
        if (e instanceof XMLStreamException xml && xml.getLocation() != null) {
            line = Math.max(line, xml.getLocation().getLineNumber());
        }
        String reason = String.valueOf(e.getMessage()).replaceFirst("(?s)^ParseError.*?Message: ", "");
        return error("this cannot be read as XML: " + reason, REMEDY);
    }

    private static InputStream unpacked(InputStream raw) throws IOException {
        InputStream in = new BufferedInputStream(raw, BUFFER_BYTES);
        in.mark(2);
        boolean isGzip = (in.read() | in.read() << Byte.SIZE) == GZIPInputStream.GZIP_MAGIC;
        in.reset();
        return isGzip ? FileLimits.gunzip(in) : in;
    }

    private static XMLInputFactory factory() {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        // Without a DTD these limits only count escapes such as &amp;, and newer JDKs set them low.
        factory.setProperty("http://www.oracle.com/xml/jaxp/properties/totalEntitySizeLimit", "0");
        factory.setProperty("http://www.oracle.com/xml/jaxp/properties/maxGeneralEntitySizeLimit", "0");
        return factory;
    }

    /** The parser holds a whole tag in memory, so an endless one must be cut short. */
    private final class Metered extends FilterReader {
        Metered(Reader text) {
            super(text);
        }

        @Override
        public int read(char[] buffer, int from, int length) throws IOException {
            int count = super.read(buffer, from, length);
            tagLength += count;
            if (tagLength > MAX_TAG_LENGTH) {
                throw new IOException("a tag or comment is longer than " + MAX_TAG_LENGTH + " characters");
            }
            return count;
        }
    }
}
