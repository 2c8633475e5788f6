package org.venule.scenarios.config.plugins;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.URLConnection;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Loads the classes of {@code --classpath}: first those compiled from its sources, then its jars and folders. */
public final class UserClassLoader extends URLClassLoader {
    private final Map<String, byte[]> compiled;
    private final List<String> entries;
    private final Set<String> names;
    private volatile boolean used;

    UserClassLoader(
            List<String> entries, URL[] binaries, Map<String, byte[]> compiled, Set<String> names, ClassLoader parent) {
        super("user", binaries, parent);
        this.entries = entries;
        this.compiled = compiled;
        this.names = names;
    }

    /** Another loader of the same classes, whose static fields start afresh. Nothing is compiled again. */
    public UserClassLoader anew() {
        return new UserClassLoader(entries, getURLs(), compiled, names, getParent());
    }

    /** What it was made from, as absolute paths. */
    public List<String> entries() {
        return entries;
    }

    /** The full names of its classes with this simple name, unless one of them has been asked for. */
    public List<String> unusedClassesCalled(String simpleName) {
        List<String> called = names.stream()
                .filter(name -> name.equals(simpleName) || name.endsWith("." + simpleName))
                .toList();
        return called.stream().anyMatch(name -> findLoadedClass(name) != null) ? List.of() : called;
    }

    /** Those of its class files that have the full name of one of Venule's and other code. Venule's is loaded. */
    public List<String> hiddenClasses() {
        return names.stream().filter(this::isHidden).toList();
    }

    private boolean isHidden(String name) {
        URL venules = UserClasspath.venulesClass(name);
        URL own = venules == null ? null : findResource(name.replace('.', '/') + ".class");
        try {
            return venules != null && own != null && !Arrays.equals(read(venules), read(own));
        } catch (IOException e) {
            throw UserClasspath.unreadable(e);
        }
    }

    /** The cache would keep the jar open. */
    private static byte[] read(URL file) throws IOException {
        URLConnection connection = file.openConnection();
        connection.setUseCaches(false);
        try (InputStream code = connection.getInputStream()) {
            return code.readAllBytes();
        }
    }

    /** Whether any of its classes has been asked for. */
    public boolean isUsed() {
        return used;
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        byte[] code = compiled.get(name);
        Class<?> found = code == null ? super.findClass(name) : defineClass(name, code, 0, code.length);
        used = true;
        return found;
    }
}
