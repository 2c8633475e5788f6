package org.venule.scenarios.config.plugins;

import java.util.Arrays;
import java.util.List;

/** Finds the user's own code in a stack. */
public final class UserFrames {
    private UserFrames() {}

    /** The innermost first. */
    public static List<StackTraceElement> in(StackTraceElement[] stack) {
        return Arrays.stream(stack)
                .takeWhile(frame -> !frame.getClassName().startsWith("picocli."))
                .filter(UserFrames::isUsers)
                .toList();
    }

    /** Such as {@code Farthest.start(Farthest.java:12)}. */
    public static String describe(StackTraceElement frame) {
        return frame.getClassName() + "." + frame.getMethodName() + "(" + frame.getFileName() + ":"
                + frame.getLineNumber() + ")";
    }

    /**
     * The JDK's classes are in named modules, and Venule's and its libraries' come from the JVM's own class path. The
     * class that the JVM makes for a lambda has a slash in its name.
     */
    private static boolean isUsers(StackTraceElement frame) {
        return frame.getModuleName() == null
                && !"app".equals(frame.getClassLoaderName())
                && !frame.getClassName().contains("/");
    }
}
