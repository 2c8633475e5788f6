package org.venule.mobility.xml;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/**
 * Turns the bytes of an XML file into text. Editors re-encode a file without touching its declaration, so the bytes
 * come first: gzip, then UTF-16 and UTF-32 with or without a mark, then a declared encoding, then {@link LenientUtf8}.
 */
final class XmlDecoding {
    private static final int BUFFER_BYTES = 1 << 16;
    private static final int HEAD_BYTES = 200;
    private static final char BYTE_ORDER_MARK = 0xfeff;
    private static final Pattern DECLARED = Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*['\"]([\\w.:-]+)");

    /** Declarations that say nothing which the bytes do not say better. */
    private static final Pattern SELF_EVIDENT = Pattern.compile("(?i)utf.*|(us-)?ascii|iso-8859-1|latin-?1");

    private XmlDecoding() {}

    static Reader decode(InputStream raw) throws IOException {
        InputStream in = new BufferedInputStream(raw, BUFFER_BYTES);
        String head = peek(in);
        if (head.startsWith("\u001f\u008b")) {
            in = new BufferedInputStream(new GZIPInputStream(in, BUFFER_BYTES), BUFFER_BYTES);
            head = peek(in);
        }
        if (head.isEmpty()) {
            throw new IOException("the file is empty");
        }
        Charset charset = charsetOf(head);
        Reader text = new BufferedReader(
                charset == null ? new InputStreamReader(in, new LenientUtf8()) : new InputStreamReader(in, charset));
        skipToContent(text);
        return text;
    }

    private static @Nullable Charset charsetOf(String head) throws IOException {
        if (head.length() < 4) {
            return null;
        }
        if (head.startsWith("\0\0")) {
            return Charset.forName("UTF-32BE");
        }
        if (head.startsWith("\0\0", 2)) {
            return Charset.forName("UTF-32LE");
        }
        if (head.charAt(0) == 0 || head.startsWith("\u00fe\u00ff")) {
            return StandardCharsets.UTF_16BE;
        }
        if (head.charAt(1) == 0 || head.startsWith("\u00ff\u00fe")) {
            return StandardCharsets.UTF_16LE;
        }
        Matcher declared = DECLARED.matcher(head);
        if (!declared.lookingAt() || SELF_EVIDENT.matcher(declared.group(1)).matches()) {
            return null;
        }
        try {
            return Charset.forName(declared.group(1));
        } catch (IllegalArgumentException unknown) {
            throw new IOException("its encoding \"" + declared.group(1) + "\" is unknown", unknown);
        }
    }

    /** Skips marks, and blank space before a declaration, which a strict parser would refuse. */
    private static void skipToContent(Reader text) throws IOException {
        char[] start = new char[HEAD_BYTES];
        text.mark(HEAD_BYTES);
        String head = new String(start, 0, Math.max(0, text.read(start)));
        text.reset();
        int marks = (int) head.chars().takeWhile(c -> c == BYTE_ORDER_MARK).count();
        String content = head.substring(marks).stripLeading();
        text.skip(content.startsWith("<?xml") ? head.length() - content.length() : marks);
    }

    private static String peek(InputStream in) throws IOException {
        in.mark(HEAD_BYTES);
        byte[] head = in.readNBytes(HEAD_BYTES);
        in.reset();
        return new String(head, StandardCharsets.ISO_8859_1);
    }
}
