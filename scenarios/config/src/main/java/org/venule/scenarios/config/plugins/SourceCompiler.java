package org.venule.scenarios.config.plugins;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.net.URI;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;
import org.venule.core.failure.InputException;
import org.venule.scenarios.language.text.TextFile;

/** Compiles a user's sources in memory, with the compiler of the running JDK. */
final class SourceCompiler {
    private static final int ERRORS_SHOWN = 10;

    private SourceCompiler() {}

    /** Returns the code of each class by its binary name. */
    static Map<String, byte[]> compile(Collection<Path> files, List<Path> libraries) throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        List<Source> sources = files.stream().map(Source::new).toList();
        try (StandardJavaFileManager disk = compiler.getStandardFileManager(diagnostics, Locale.ROOT, null)) {
            disk.setLocationFromPaths(StandardLocation.CLASS_PATH, withVenule(libraries));
            disk.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
            Classes classes = new Classes(disk);
            List<String> options = List.of("-g", "-proc:none");
            if (!compiler.getTask(Writer.nullWriter(), classes, diagnostics, options, null, sources)
                    .call()) {
                throw refusal(diagnostics.getDiagnostics().stream()
                        .filter(each -> each.getKind() == Diagnostic.Kind.ERROR)
                        .toList());
            }
            if (classes.namesake != null) {
                throw classes.namesake;
            }
            return Map.copyOf(classes.code);
        }
    }

    private static List<Path> withVenule(List<Path> libraries) {
        Stream<Path> venule = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(Path::of);
        return Stream.concat(venule, libraries.stream()).toList();
    }

    private static InputException refusal(List<Diagnostic<? extends JavaFileObject>> errors) {
        if (errors.isEmpty()) {
            return new InputException(
                    UserClasspath.OPTION,
                    "the compiler failed without a message",
                    "Compile the sources with javac, and pass the classes.");
        }
        StringBuilder problem = new StringBuilder(errors.get(0).getMessage(Locale.ROOT));
        errors.stream()
                .limit(ERRORS_SHOWN)
                .skip(1)
                .forEach(error ->
                        problem.append('\n').append(placeOf(error)).append(": ").append(error.getMessage(Locale.ROOT)));
        return new InputException(
                placeOf(errors.get(0)),
                problem.toString(),
                "Correct the source, or add what it uses to " + UserClasspath.OPTION + ".");
    }

    private static String placeOf(Diagnostic<? extends JavaFileObject> error) {
        return error.getSource() == null
                ? UserClasspath.OPTION
                : error.getSource().getName() + ":" + error.getLineNumber();
    }

    /** A source in any encoding that an editor saves; javac itself refuses even a byte-order mark. */
    private static final class Source extends SimpleJavaFileObject {
        private final Path file;
        private final String text;

        Source(Path file) {
            super(file.toUri(), Kind.SOURCE);
            this.file = file;
            text = TextFile.read(file, UserClasspath.OPTION);
        }

        @Override
        public String getName() {
            return file.toString();
        }

        @Override
        public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return text;
        }
    }

    /** Keeps the compiler's output. */
    private static final class Classes extends ForwardingJavaFileManager<JavaFileManager> {
        final Map<String, byte[]> code = new HashMap<>();

        /** The refusal of the first class that Venule has too. */
        @Nullable
        InputException namesake;

        Classes(JavaFileManager disk) {
            super(disk);
        }

        @Override
        public JavaFileObject getJavaFileForOutput(
                Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
            if (namesake == null && UserClasspath.venulesClass(name) != null) {
                namesake = new InputException(
                        sibling.getName(),
                        "Venule has a class " + name + " too, which would run in place of yours",
                        "Move yours to a package of your own, and name it in the scenario.");
            }
            return new SimpleJavaFileObject(URI.create("memory:/class"), kind) {
                @Override
                public OutputStream openOutputStream() {
                    return new ByteArrayOutputStream() {
                        @Override
                        public void close() {
                            code.put(name, toByteArray());
                        }
                    };
                }
            };
        }
    }
}
