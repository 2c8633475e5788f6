package org.venule.scenarios.run.results;

import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.venule.core.failure.InputException;
import org.venule.core.failure.RunException;
import org.venule.core.units.Time;

/**
 * A text file that grows as {@code NAME.part}, and gets its name at {@link #commit}. If writing fails, the part is
 * deleted, a {@link RunException} says why, and all further calls do nothing. For one thread.
 */
public final class OutputFile implements AutoCloseable {
    private static final int BUFFER_BYTES = 1 << 16;

    /** Room for any long with its sign. */
    private static final int NUMBER_BYTES = 20;

    private static final int SECOND_DECIMALS = 12;

    private final Path file;
    private final Path part;
    private final Consumer<Path> naming;
    private final byte[] buffer = new byte[BUFFER_BYTES];
    private int size;
    private @Nullable FileOutputStream stream;

    public OutputFile(Path file) {
        this(file, OutputFile::name);
    }

    /** @param naming is given the file once its part is whole, and sees to it that it is {@link #name named} */
    OutputFile(Path file, Consumer<Path> naming) {
        this.file = file;
        this.naming = naming;
        part = partOf(file);
        try {
            stream = new FileOutputStream(part.toFile());
        } catch (IOException e) {
            throw failure(file, e);
        }
    }

    static Path partOf(Path file) {
        return file.resolveSibling(file.getFileName() + ".part");
    }

    /** Gives the file's part its name, or deletes it. */
    static void name(Path file) {
        try {
            Files.move(partOf(file), file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            partOf(file).toFile().delete();
            throw failure(file, e);
        }
    }

    /** Writes a file whole or not at all. */
    public static void write(Path file, String text) {
        new OutputFile(file).text(text).commit();
    }

    /** Checks an {@code --out} that names one file. The rename would do away with a pipe or a device. */
    public static void requireFree(Path file, boolean overwrite) {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new InputException("--out", file + " is a folder, a pipe or a device", "Name an ordinary file.");
        } else if (!Files.isDirectory(file.resolveSibling("."))) {
            throw new InputException("--out", file + " cannot be written", "Name a file in a folder that exists.");
        } else if (!overwrite && Files.exists(file)) {
            throw new InputException(
                    file.toString(), "this file exists", "Name another with --out, or add --overwrite.");
        }
    }

    /** Says why a file could not be written. */
    public static RunException failure(Path file, IOException cause) {
        File folder = file.resolveSibling(".").toFile();
        boolean full = saysDiskIsFull(cause) || (folder.exists() && folder.getUsableSpace() == 0);
        return new RunException(
                full
                        ? "the disk is full, so " + file + " could not be written\n"
                                + "  Free some space, or use another disk. Of a run, the vectors take the most."
                        : file + " could not be written: " + cause.getMessage());
    }

    static boolean saysDiskIsFull(IOException cause) {
        return String.valueOf(cause.getMessage()).contains("No space left");
    }

    /** Appends text in UTF-8. */
    public OutputFile text(String text) {
        return bytes(text.getBytes(StandardCharsets.UTF_8));
    }

    public OutputFile bytes(byte[] bytes) {
        for (int done = 0; done < bytes.length; ) {
            makeRoom(1);
            int count = Math.min(bytes.length - done, BUFFER_BYTES - size);
            System.arraycopy(bytes, done, buffer, size, count);
            size += count;
            done += count;
        }
        return this;
    }

    /** Appends an ASCII character. */
    public OutputFile character(char ascii) {
        makeRoom(1);
        buffer[size++] = (byte) ascii;
        return this;
    }

    /** Appends what {@link NumberText#of} gives. */
    public OutputFile number(double value) {
        return value >= 0 && NumberText.isWhole(value) ? digits((long) value, 1) : text(NumberText.of(value));
    }

    /** Appends what {@link Time#format} gives for a time that is not negative, without making an object. */
    public OutputFile seconds(long time) {
        digits(time / Time.SECOND, 1);
        if (time % Time.SECOND != 0) {
            character('.').digits(time % Time.SECOND, SECOND_DECIMALS);
            while (buffer[size - 1] == '0') {
                size--;
            }
        }
        return this;
    }

    /** Finishes the file and gives it its name, in place of any other of that name. */
    public void commit() {
        drain();
        FileOutputStream open = stream;
        if (open != null) {
            try {
                open.close();
            } catch (IOException e) {
                close();
                throw failure(file, e);
            }
            stream = null;
            naming.accept(file);
        }
    }

    /** Deletes the file unless it has been committed. */
    @Override
    public void close() {
        FileOutputStream open = stream;
        stream = null;
        if (open != null) {
            try (open) {
                Files.deleteIfExists(part);
            } catch (IOException e) {
                // What stays behind is named as a part, and misleads nobody.
            }
        }
    }

    private OutputFile digits(long value, int leastDigits) {
        makeRoom(NUMBER_BYTES);
        int count = 1;
        for (long rest = value / 10; rest > 0; rest /= 10) {
            count++;
        }
        int start = size;
        size += Math.max(count, leastDigits);
        long rest = value;
        for (int at = size - 1; at >= start; at--) {
            buffer[at] = (byte) ('0' + rest % 10);
            rest /= 10;
        }
        return this;
    }

    private void makeRoom(int bytes) {
        if (size + bytes > BUFFER_BYTES) {
            drain();
        }
    }

    private void drain() {
        int count = size;
        size = 0;
        try {
            if (stream != null) {
                stream.write(buffer, 0, count);
            }
        } catch (IOException e) {
            RunException failure = failure(file, e);
            close();
            throw failure;
        }
    }
}
