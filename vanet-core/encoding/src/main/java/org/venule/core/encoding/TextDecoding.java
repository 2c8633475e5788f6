package org.venule.core.encoding;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Editors re-encode a file without touching its declaration, so the bytes come first: UTF-16 and UTF-32 with or without
 * a mark, then an encoding that XML declares, then {@link LenientUtf8}.
 */
public final class TextDecoding {
    private static final int HEAD_LENGTH = 1000;
    private static final Pattern MARKS = Pattern.compile("\\uFEFF++");
    private static final Pattern DECLARATION = Pattern.compile("\\s*+<\\?xml\\s[^>]*+>");
    private static final Pattern DECLARED = Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*['\"]([\\w.:-]+)");

    /** Declarations that say nothing which the bytes do not say better. */
    private static final Pattern SELF_EVIDENT = Pattern.compile("(?i)utf.*|(us-)?ascii|iso-8859-1|latin-?1");

    private TextDecoding() {}

    /** The text without its byte-order mark. */
    public static String text(byte[] bytes) {
        Charset wide = wideCharsetOf(head(bytes));
        return withoutMarks(wide == null ? LenientUtf8.text(bytes) : new String(bytes, wide));
    }

    /** As {@link #text}, for a file that may be larger than the heap. */
    public static Reader reader(InputStream bytes) throws IOException {
        PushbackInputStream in = new PushbackInputStream(bytes, HEAD_LENGTH);
        byte[] start = in.readNBytes(HEAD_LENGTH);
        in.unread(start);
        Charset wide = wideCharsetOf(head(start));
        PushbackReader text = new PushbackReader(
                wide == null ? new InputStreamReader(in, new LenientUtf8()) : new InputStreamReader(in, wide));
        int first = text.read();
        while (first == '\uFEFF') {
            first = text.read();
        }
        if (first >= 0) {
            text.unread(first);
        }
        return text;
    }

    /**
     * The text of an XML file. Its declaration has served by then and is blanked, because a parser would refuse the
     * empty lines that people leave before it. All lines keep their numbers.
     */
    public static Reader xml(InputStream bytes) throws IOException {
        PushbackInputStream in = new PushbackInputStream(bytes, HEAD_LENGTH);
        byte[] start = in.readNBytes(HEAD_LENGTH);
        if (start.length == 0) {
            throw new IOException("the file is empty");
        }
        in.unread(start);
        Charset wide = wideCharsetOf(head(start));
        Charset charset = wide == null ? declaredCharsetOf(head(start)) : wide;
        return withoutDeclaration(
                charset == null ? new InputStreamReader(in, new LenientUtf8()) : new InputStreamReader(in, charset));
    }

    private static String head(byte[] bytes) {
        return new String(bytes, 0, Math.min(bytes.length, HEAD_LENGTH), StandardCharsets.ISO_8859_1);
    }

    private static @Nullable Charset wideCharsetOf(String head) {
        if (head.length() < 2) {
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
        return null;
    }

    private static @Nullable Charset declaredCharsetOf(String head) throws IOException {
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

    private static Reader withoutDeclaration(Reader whole) throws IOException {
        CharBuffer start = CharBuffer.allocate(HEAD_LENGTH);
        whole.read(start);
        String head = withoutMarks(start.flip().toString());
        Matcher declaration = DECLARATION.matcher(head);
        int end = declaration.lookingAt() ? declaration.end() : 0;
        PushbackReader text = new PushbackReader(whole, HEAD_LENGTH);
        text.unread((head.substring(0, end).replaceAll("\\S", " ") + head.substring(end)).toCharArray());
        return text;
    }

    private static String withoutMarks(String text) {
        Matcher marks = MARKS.matcher(text);
        return marks.lookingAt() ? text.substring(marks.end()) : text;
    }
}
