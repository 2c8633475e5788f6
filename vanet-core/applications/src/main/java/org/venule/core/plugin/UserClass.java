package org.venule.core.plugin;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Modifier;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.venule.core.app.Parameters;
import org.venule.core.failure.InputException;

/**
 * A class that a scenario names, such as an application or an analogue model.
 *
 * @param <T> the interface that it must implement
 */
public final class UserClass<T> {
    private final Class<? extends T> type;
    private final String where;

    private UserClass(Class<? extends T> type, String where) {
        this.type = type;
        this.where = where;
    }

    /**
     * Looks for a class of that full name, and then for its last part in the unnamed package, so that the name of a NED
     * module finds its port.
     *
     * @param where the file and line that name the class, for messages
     * @throws InputException if there is such a class but it cannot serve
     */
    public static <T> Optional<UserClass<T>> find(String name, Class<T> role, ClassLoader loader, String where) {
        return load(name, loader, where)
                .or(() -> load(name.substring(name.lastIndexOf('.') + 1), loader, where))
                .map(found -> new UserClass<>(checked(found, role, where), where));
    }

    /** Makes instances with the public constructor that takes no arguments. */
    public Supplier<T> factory() {
        Constructor<? extends T> constructor = constructor().orElseThrow(() -> withoutConstructor("no arguments"));
        return () -> call(constructor);
    }

    /** Makes an instance with the public constructor that takes the parameters, or else the one that takes nothing. */
    public T create(Parameters parameters) {
        return constructor(Parameters.class)
                .map(constructor -> call(constructor, parameters))
                .or(() -> constructor().map(this::call))
                .orElseThrow(() -> withoutConstructor("a Parameters, or no arguments"));
    }

    public Class<? extends T> type() {
        return type;
    }

    private static Optional<Class<?>> load(String name, ClassLoader loader, String where) {
        try {
            return Optional.of(loader.loadClass(name));
        } catch (ClassNotFoundException e) {
            return Optional.empty();
        } catch (LinkageError e) {
            throw new InputException(
                    where,
                    "the class " + name + " cannot be loaded: " + e,
                    "Put all that it needs on --classpath, compiled for Java "
                            + Runtime.version().feature() + " or older.");
        }
    }

    private static <T> Class<? extends T> checked(Class<?> found, Class<T> role, String where) {
        if (!role.isAssignableFrom(found)) {
            throw new InputException(
                    where,
                    "the class " + found.getName() + " is no " + role.getSimpleName(),
                    "Let it implement " + role.getName() + ".");
        }
        if (!Modifier.isPublic(found.getModifiers()) || Modifier.isAbstract(found.getModifiers())) {
            throw new InputException(
                    where,
                    "the class " + found.getName() + " cannot be instantiated",
                    "Make it public and not abstract.");
        }
        return found.asSubclass(role);
    }

    private Optional<Constructor<? extends T>> constructor(Class<?>... arguments) {
        try {
            return Optional.of(type.getConstructor(arguments));
        } catch (NoSuchMethodException e) {
            return Optional.empty();
        } catch (LinkageError e) {
            throw failed(e);
        }
    }

    private T call(Constructor<? extends T> constructor, Object... arguments) {
        try {
            return constructor.newInstance(arguments);
        } catch (InvocationTargetException | ExceptionInInitializerError e) {
            throw failed(Objects.requireNonNullElse(e.getCause(), e));
        } catch (ReflectiveOperationException | LinkageError e) {
            throw failed(e);
        }
    }

    private InputException withoutConstructor(String arguments) {
        return new InputException(
                where,
                "the class " + type.getName() + " has no constructor that Venule can call",
                "Give it a public constructor that takes " + arguments + ".");
    }

    private InputException failed(Throwable cause) {
        if (cause instanceof InputException refusal) {
            return refusal;
        }
        return new InputException(
                where,
                "an instance of " + type.getName() + " cannot be made: " + cause,
                "Correct its constructor or its initialisers, and put all that they need on --classpath.");
    }
}
