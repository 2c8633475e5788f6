package org.venule.core.encoding;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;

/** Decodes UTF-8, and takes each byte that cannot be UTF-8 for Windows-1252, which covers Latin-1's letters. */
final class LenientUtf8 extends CharsetDecoder {
    private static final Charset FALLBACK = Charset.forName("windows-1252");

    private final CharsetDecoder strict = StandardCharsets.UTF_8.newDecoder();

    LenientUtf8() {
        super(StandardCharsets.UTF_8, 1, 1);
    }

    /** A last byte that only begins a character is one of Windows-1252 too. */
    static String text(byte[] bytes) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        new LenientUtf8().decodeLoop(in, out);
        return out.put(FALLBACK.decode(in)).flip().toString();
    }

    @Override
    protected CoderResult decodeLoop(ByteBuffer in, CharBuffer out) {
        while (true) {
            CoderResult result = strict.decode(in, out, false);
            if (!result.isError()) {
                return result;
            }
            if (!out.hasRemaining()) {
                return CoderResult.OVERFLOW;
            }
            out.put(new String(new byte[] {in.get()}, FALLBACK));
        }
    }
}
