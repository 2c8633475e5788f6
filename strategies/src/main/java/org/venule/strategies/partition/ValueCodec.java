package org.venule.strategies.partition;

import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.venule.core.failure.InputException;
import org.venule.core.failure.RunException;
import org.venule.core.random.RandomStream;

/**
 * Writes and reads the records of one model, and nothing else: the bytes hold a place in the model's list of types,
 * never the name of a class. A record may hold primitives, strings, enums, arrays, further records, nulls, and under an
 * interface any record of the list. Every bit of a value is kept.
 */
final class ValueCodec {
    static final int MOST_DEPTH = 64;

    /** {@code depth} counts the records and arrays around a value. */
    private interface Writer {
        void write(ByteBuffer bytes, @Nullable Object value, int depth);
    }

    private interface Reader {
        @Nullable
        Object read(ByteBuffer bytes, int depth);
    }

    private record Form(Writer writer, Reader reader) {}

    private final List<Class<? extends Record>> types;
    private final Map<Class<?>, Form> forms = new HashMap<>();
    private final Form[] listedForms;

    /** @throws InputException if one of the types holds something that cannot be encoded */
    ValueCodec(List<Class<? extends Record>> types) {
        this.types = List.copyOf(types);
        addPlain(
                boolean.class,
                (bytes, value) -> bytes.put((byte) ((Boolean) value ? 1 : 0)),
                bytes -> bytes.get() != 0);
        addPlain(byte.class, (bytes, value) -> bytes.put((Byte) value), ByteBuffer::get);
        addPlain(short.class, (bytes, value) -> bytes.putShort((Short) value), ByteBuffer::getShort);
        addPlain(char.class, (bytes, value) -> bytes.putChar((Character) value), ByteBuffer::getChar);
        addPlain(int.class, (bytes, value) -> bytes.putInt((Integer) value), ByteBuffer::getInt);
        addPlain(long.class, (bytes, value) -> bytes.putLong((Long) value), ByteBuffer::getLong);
        addPlain(float.class, (bytes, value) -> bytes.putFloat((Float) value), ByteBuffer::getFloat);
        addPlain(double.class, (bytes, value) -> bytes.putDouble((Double) value), ByteBuffer::getDouble);
        listedForms = types.stream().map(type -> formOf(type, type)).toArray(Form[]::new);
    }

    /** Differs between codecs whose records differ in name or shape. */
    long signature() {
        return forms.keySet().stream()
                .mapToLong(type -> RandomStream.key(
                        0, types.indexOf(type), type.getName() + Arrays.toString(type.getRecordComponents())))
                .sum();
    }

    void write(ByteBuffer bytes, Object value) {
        writeListed(bytes, value, 0);
    }

    /** Throws some {@link RuntimeException} if the bytes are damaged. */
    Object read(ByteBuffer bytes) {
        return Objects.requireNonNull(readListed(bytes, 0));
    }

    private void writeListed(ByteBuffer bytes, Object value, int depth) {
        int place = types.indexOf(value.getClass());
        if (place < 0) {
            throw new RunException("a " + value.getClass().getName()
                    + " is sent to another process, but the model does not list it among its message types");
        }
        listedForms[place].writer().write(bytes.putInt(place), value, depth);
    }

    private @Nullable Object readListed(ByteBuffer bytes, int depth) {
        return listedForms[bytes.getInt()].reader().read(bytes, depth);
    }

    private void addPlain(Class<?> type, BiConsumer<ByteBuffer, Object> writer, Function<ByteBuffer, Object> reader) {
        forms.put(
                type,
                new Form(
                        (bytes, value, depth) -> writer.accept(bytes, Objects.requireNonNull(value)),
                        (bytes, depth) -> reader.apply(bytes)));
    }

    private Form formOf(Class<?> type, Class<?> holder) {
        Form known = forms.get(type);
        if (known != null) {
            return known;
        }
        // A record may hold its own type, so its form is entered before its parts are known.
        Form[] present = new Form[1];
        Form nullable = new Form(
                (bytes, value, depth) -> {
                    bytes.put((byte) (value == null ? 0 : 1));
                    if (value != null) {
                        present[0].writer().write(bytes, value, deeper(depth));
                    }
                },
                (bytes, depth) -> bytes.get() == 0 ? null : present[0].reader().read(bytes, deeper(depth)));
        forms.put(type, nullable);
        present[0] = formOfPresent(type, holder);
        return nullable;
    }

    private static int deeper(int depth) {
        if (depth == MOST_DEPTH) {
            throw new RunException("a message between processes may be nested up to " + MOST_DEPTH + " deep");
        }
        return depth + 1;
    }

    @SuppressWarnings("NullAway") // these forms are given no null
    private Form formOfPresent(Class<?> type, Class<?> holder) {
        if (type.isRecord()) {
            return formOfRecord(type);
        }
        if (type.isArray()) {
            return formOfArray(type.componentType(), formOf(type.componentType(), holder));
        }
        if (type.isEnum()) {
            Object[] constants = type.getEnumConstants();
            return new Form(
                    (bytes, value, depth) -> bytes.putInt(((Enum<?>) value).ordinal()),
                    (bytes, depth) -> constants[bytes.getInt()]);
        }
        if (type == String.class) {
            Form chars = formOfArray(char.class, formOf(char.class, holder));
            return new Form(
                    (bytes, value, depth) -> chars.writer().write(bytes, ((String) value).toCharArray(), depth),
                    (bytes, depth) -> new String((char[]) chars.reader().read(bytes, depth)));
        }
        if (type.isInterface() && types.stream().anyMatch(type::isAssignableFrom)) {
            return new Form(this::writeListed, this::readListed);
        }
        throw new InputException(
                holder.getName(),
                "it holds a " + type.getName() + ", which cannot pass between processes",
                "Use primitives, strings, enums, arrays and records.");
    }

    private static Form formOfArray(Class<?> elementType, Form element) {
        return new Form(
                (bytes, array, depth) -> {
                    int length = Array.getLength(array);
                    bytes.putInt(length);
                    for (int index = 0; index < length; index++) {
                        element.writer().write(bytes, Array.get(array, index), depth);
                    }
                },
                (bytes, depth) -> {
                    // An element takes a byte at least, so a damaged length cannot claim much memory.
                    int length = Objects.checkIndex(bytes.getInt(), bytes.remaining() + 1);
                    Object array = Array.newInstance(elementType, length);
                    for (int index = 0; index < length; index++) {
                        Array.set(array, index, element.reader().read(bytes, depth));
                    }
                    return array;
                });
    }

    private Form formOfRecord(Class<?> type) {
        RecordComponent[] components = type.getRecordComponents();
        Class<?>[] partTypes =
                Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new);
        Form[] parts = Arrays.stream(partTypes).map(part -> formOf(part, type)).toArray(Form[]::new);
        Method[] accessors =
                Arrays.stream(components).map(RecordComponent::getAccessor).toArray(Method[]::new);
        Constructor<?> constructor = Arrays.stream(type.getDeclaredConstructors())
                .filter(candidate -> Arrays.equals(candidate.getParameterTypes(), partTypes))
                .findFirst()
                .orElseThrow();
        Method.setAccessible(accessors, true);
        constructor.setAccessible(true);
        return new Form(
                (bytes, record, depth) -> {
                    try {
                        for (int part = 0; part < parts.length; part++) {
                            parts[part].writer().write(bytes, accessors[part].invoke(record), depth);
                        }
                    } catch (ReflectiveOperationException failure) {
                        throw uncopyable(type, failure);
                    }
                },
                (bytes, depth) -> {
                    @Nullable Object[] values = new Object[parts.length];
                    for (int part = 0; part < parts.length; part++) {
                        values[part] = parts[part].reader().read(bytes, depth);
                    }
                    try {
                        return constructor.newInstance(values);
                    } catch (ReflectiveOperationException failure) {
                        throw uncopyable(type, failure);
                    }
                });
    }

    private static RunException uncopyable(Class<?> type, ReflectiveOperationException failure) {
        Throwable cause = failure instanceof InvocationTargetException thrown ? thrown.getTargetException() : failure;
        return new RunException("a " + type.getName() + " cannot be copied to another process: " + cause, cause);
    }
}
