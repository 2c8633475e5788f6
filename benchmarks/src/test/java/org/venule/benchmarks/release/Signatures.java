package org.venule.benchmarks.release;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Describes a type as lines that a program may rely on, so that a change that can break one takes a line away. Tools
 * that compare jars would need the released ones at hand, and SigTest cannot read classes with nullness annotations.
 */
final class Signatures {
    private Signatures() {}

    static List<String> of(Class<?> type) throws IllegalAccessException {
        List<String> lines = new ArrayList<>();
        // Newer JDKs add these words to the text.
        lines.add(type.toGenericString().replaceFirst(" (non-)?sealed ", " "));
        Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .filter(parent -> parent != Object.class && parent != Record.class)
                .map(Type::getTypeName)
                .forEach(parent -> lines.add("is a " + parent));
        Stream.<Executable>concat(Stream.of(type.getDeclaredConstructors()), Stream.of(type.getDeclaredMethods()))
                .filter(member -> isVisible(member) && !member.getName().matches("equals|hashCode|toString"))
                .forEach(member -> lines.add(member.toGenericString().replace(type.getName() + ".", "")));
        for (Field field : type.getDeclaredFields()) {
            if (isVisible(field)) {
                lines.add(field.toGenericString().replace(type.getName() + ".", "") + constant(field));
            }
        }
        if (Modifier.isAbstract(type.getModifiers()) && !type.isSealed()) {
            lines.add("is implemented with " + abstractMethods(type));
        }
        return lines.stream()
                .map(line -> (type.getName() + ": " + line)
                        .replace("org.venule.", "")
                        .replace("java.lang.", ""))
                .toList();
    }

    private static boolean isVisible(Member member) {
        return !member.isSynthetic() && (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0;
    }

    /** The compiler copies such a value into the program. */
    private static String constant(Field field) throws IllegalAccessException {
        boolean isCopied = field.getType().isPrimitive() || field.getType() == String.class;
        return isCopied && Modifier.isStatic(field.getModifiers()) ? " = " + field.get(null) : "";
    }

    /** One more would break every implementation. */
    private static List<String> abstractMethods(Class<?> type) {
        return Stream.concat(Stream.of(type.getMethods()), Stream.of(type.getDeclaredMethods()))
                .distinct()
                .filter(method -> Modifier.isAbstract(method.getModifiers()))
                .map(Method::getName)
                .sorted()
                .toList();
    }
}
