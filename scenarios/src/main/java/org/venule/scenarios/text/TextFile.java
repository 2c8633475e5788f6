package org.venule.scenarios.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import org.venule.core.failure.InputException;

/**
 * Reads a text file in the encoding that it marks: UTF-8, UTF-16 or UTF-32 by a byte-order mark, UTF-16 by its zero
 * bytes. Anything else is UTF-8. A byte that does not fit is Latin-1 as Windows extends it, so files in that encoding
 * and files that two editors have saved both come out right.
 */
public final class TextFile {
    static final int MAX_BYTES = 64 << 20;

    private TextFile() {}

    /** @param where the line or option that names the file */
    public static String read(Path file, String where) {
        return decode(bytes(file, where));
    }

    /** The file that {@code name} stands for in {@code directory}. A Windows path is understood on any system. */
    public static Path resolve(Path directory, String name, String where) {
        try {
            Path file = directory.resolve(name);
            return Files.exists(file) ? file : directory.resolve(name.replace('\\', '/'));
        } catch (InvalidPathException e) {
            throw new InputException(
                    where,
                    "'" + name + "' cannot be a file name here: " + e.getReason(),
                    "Rename the file, or run in a UTF-8 locale.");
        }
    }

    /** Like {@link #resolve}, for a file that must be there. */
    public static Path existing(Path directory, String name, String where) {
        return requireFile(resolve(directory, name, where), where);
    }

    private static Path requireFile(Path file, String where) {
        if (!Files.isRegularFile(file)) {
            throw new InputException(
                    where,
                    "there is no file " + file,
                    "Check the name. A path inside a file is relative to that file.");
        }
        return file;
    }

    static byte[] bytes(Path file, String where) {
        try (InputStream in = Files.newInputStream(requireFile(file, where))) {
            byte[] bytes = in.readNBytes(MAX_BYTES + 1);
            if (bytes.length > MAX_BYTES) {
                throw new InputException(
                        where,
                        file + " is larger than " + (MAX_BYTES >> 20) + " MB",
                        "Check that it is the right file.");
            }
            return bytes;
        } catch (IOException e) {
            throw new InputException(where, "cannot read " + file + ": " + e, "Check the file's permissions.");
        }
    }

    static String decode(byte[] bytes) {
        CharsetDecoder unicode = unicodeForm(bytes).newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        while (unicode.decode(in, out, true).isError()) {
            out.put(new String(new byte[] {in.get()}, Charset.forName("windows-1252")));
        }
        String text = out.flip().toString();
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    private static Charset unicodeForm(byte[] bytes) {
        int start = ByteBuffer.wrap(Arrays.copyOf(bytes, Integer.BYTES)).getInt();
        if (bytes.length < 2) {
            return StandardCharsets.UTF_8;
        } else if (start == 0xFFFE0000 || start == 0x0000FEFF) {
            return Charset.forName("UTF-32");
        } else if (start >>> 16 == 0xFEFF || bytes[0] == 0) {
            return StandardCharsets.UTF_16BE;
        } else if (start >>> 16 == 0xFFFE || bytes[1] == 0) {
            return StandardCharsets.UTF_16LE;
        }
        return StandardCharsets.UTF_8;
    }
}
