package org.venule.strategies.partition;

import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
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
    /** How many records and arrays may lie around a value. */
    static final int MOST_DEPTH = 64;

    private record Primitive(BiConsumer<ByteBuffer, Object> writer, Function<ByteBuffer, Object> reader) {}

    private record RecordShape(Class<?>[] parts, Method[] accessors, Constructor<?> constructor) {}

    private static final Map<Class<?>, Primitive> PRIMITIVES = Map.of(
            boolean.class, new Primitive((to, value) -> to.put((byte) ((Boolean) value ? 1 : 0)), in -> in.get() != 0),
            byte.class, new Primitive((to, value) -> to.put((Byte) value), ByteBuffer::get),
            short.class, new Primitive((to, value) -> to.putShort((Short) value), ByteBuffer::getShort),
            char.class, new Primitive((to, value) -> to.putChar((Character) value), ByteBuffer::getChar),
            int.class, new Primitive((to, value) -> to.putInt((Integer) value), ByteBuffer::getInt),
            long.class, new Primitive((to, value) -> to.putLong((Long) value), ByteBuffer::getLong),
            float.class, new Primitive((to, value) -> to.putFloat((Float) value), ByteBuffer::getFloat),
            double.class, new Primitive((to, value) -> to.putDouble((Double) value), ByteBuffer::getDouble));

    private final List<Class<? extends Record>> types;
    private final Map<Class<?>, RecordShape> shapes = new HashMap<>();

    /** @throws InputException if one of the types holds something that cannot be encoded */
    ValueCodec(List<Class<? extends Record>> types) {
        this.types = List.copyOf(types);
        types.forEach(type -> learn(type, type));
    }

    private void learn(Class<?> type, Class<?> holder) {
        boolean isListed = type.isInterface() && types.stream().anyMatch(type::isAssignableFrom);
        if (type.isArray()) {
            learn(type.componentType(), holder);
        } else if (type.isRecord() && !shapes.containsKey(type)) {
            RecordComponent[] all = type.getRecordComponents();
            Class<?>[] parts = Arrays.stream(all).map(RecordComponent::getType).toArray(Class<?>[]::new);
            Method[] accessors =
                    Arrays.stream(all).map(RecordComponent::getAccessor).toArray(Method[]::new);
            Constructor<?> constructor = Arrays.stream(type.getDeclaredConstructors())
                    .filter(candidate -> Arrays.equals(candidate.getParameterTypes(), parts))
                    .findFirst()
                    .orElseThrow();
            Method.setAccessible(accessors, true);
            constructor.setAccessible(true);
            shapes.put(type, new RecordShape(parts, accessors, constructor));
            Arrays.stream(parts).forEach(part -> learn(part, type));
        } else if (!(type.isRecord() || type.isPrimitive() || type.isEnum() || type == String.class || isListed)) {
            throw new InputException(
                    holder.getName(),
                    "it holds a " + type.getName() + ", which cannot pass between processes",
                    "Use primitives, strings, enums, arrays and records.");
        }
    }

    /** Differs between codecs whose records differ in name or shape. */
    long signature() {
        return shapes.keySet().stream()
                .mapToLong(type -> RandomStream.key(
                        0, types.indexOf(type), type.getName() + Arrays.toString(type.getRecordComponents())))
                .sum();
    }

    /** Writes a value of a declared type; {@code Object} stands for any record of the list. */
    void write(ByteBuffer bytes, Class<?> type, @Nullable Object value, int depth) throws ReflectiveOperationException {
        Primitive primitive = PRIMITIVES.get(type);
        if (primitive != null) {
            primitive.writer().accept(bytes, Objects.requireNonNull(value));
            return;
        }
        bytes.put((byte) (value == null ? 0 : 1));
        RecordShape shape = shapes.get(type);
        if (value == null) {
            return;
        } else if (shape != null) {
            for (int part = 0; part < shape.parts().length; part++) {
                write(bytes, shape.parts()[part], shape.accessors()[part].invoke(value), deeper(depth));
            }
        } else if (type.isArray()) {
            bytes.putInt(Array.getLength(value));
            for (int index = 0; index < Array.getLength(value); index++) {
                write(bytes, type.componentType(), Array.get(value, index), deeper(depth));
            }
        } else if (type.isEnum()) {
            bytes.putInt(((Enum<?>) value).ordinal());
        } else if (type == String.class) {
            write(bytes, char[].class, ((String) value).toCharArray(), depth);
        } else if (types.contains(value.getClass())) {
            write(bytes.putInt(types.indexOf(value.getClass())), value.getClass(), value, depth);
        } else {
            throw new RunException("a " + value.getClass().getName()
                    + " is sent to another process, but the model does not list it among its message types");
        }
    }

    /** Throws some {@link RuntimeException} if the bytes are damaged. */
    @Nullable
    Object read(ByteBuffer bytes, Class<?> type, int depth) throws ReflectiveOperationException {
        Primitive primitive = PRIMITIVES.get(type);
        RecordShape shape = shapes.get(type);
        if (primitive != null) {
            return primitive.reader().apply(bytes);
        } else if (bytes.get() == 0) {
            return null;
        } else if (shape != null) {
            @Nullable Object[] values = new Object[shape.parts().length];
            for (int part = 0; part < values.length; part++) {
                values[part] = read(bytes, shape.parts()[part], deeper(depth));
            }
            return shape.constructor().newInstance(values);
        } else if (type.isArray()) {
            // An element takes a byte at least, so a damaged length cannot claim much memory.
            int length = Objects.checkIndex(bytes.getInt(), bytes.remaining() + 1);
            Object array = Array.newInstance(type.componentType(), length);
            for (int index = 0; index < length; index++) {
                Array.set(array, index, read(bytes, type.componentType(), deeper(depth)));
            }
            return array;
        } else if (type == String.class) {
            return new String((char[]) Objects.requireNonNull(read(bytes, char[].class, depth)));
        }
        return type.isEnum() ? type.getEnumConstants()[bytes.getInt()] : read(bytes, types.get(bytes.getInt()), depth);
    }

    private static int deeper(int depth) {
        if (depth == MOST_DEPTH) {
            throw new RunException("a message between processes may be nested up to " + MOST_DEPTH + " deep");
        }
        return depth + 1;
    }
}
