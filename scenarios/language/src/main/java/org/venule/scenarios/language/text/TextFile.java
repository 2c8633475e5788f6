package org.venule.scenarios.language.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import org.venule.core.encoding.TextDecoding;
import org.venule.core.failure.InputException;

/** Finds the files that the user names, and reads those that are held in memory whole. */
public final class TextFile {
    public static final int MAX_BYTES = 64 << 20;

    private TextFile() {}

    /** @param where the line or option that names the file */
    public static String read(Path file, String where) {
        return TextDecoding.text(bytes(file, where));
    }

    /** A file in Venule's own jars, by its name relative to a class. */
    public static String resource(Class<?> beside, String name) {
        try (InputStream in = Objects.requireNonNull(beside.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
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
}
