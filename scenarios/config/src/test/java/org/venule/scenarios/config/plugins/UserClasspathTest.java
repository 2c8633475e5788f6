package org.venule.scenarios.config.plugins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.venule.core.app.Application;
import org.venule.core.demo.DemoBaseApplLayer;
import org.venule.core.failure.InputException;
import org.venule.core.services.Services;

class UserClasspathTest {
    private static final String GREETER = """
            package demo;
            public class Greeter extends org.venule.core.demo.DemoBaseApplLayer {
                record Greeting(String text) {}
                public String toString() { return new Greeting("grüß").text(); }
            }
            """;

    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    private static Application instance(String applType, Object... entries) {
        ClassLoader loader =
                UserClasspath.load(Stream.of(entries).map(Object::toString).toList());
        return Services.APPLICATIONS.find(applType, loader, "omnetpp.ini:7").get();
    }

    private static void tool(String name, Object... arguments) {
        String[] texts = Stream.of(arguments).map(Object::toString).toArray(String[]::new);
        assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, texts))
                .isZero();
    }

    @Test
    void loadsASourceAFolderOfSourcesClassesAndAJar() throws IOException {
        Path source = write("my sources/demo/Greeter.java", GREETER);
        write("my sources/.history/Greeter.java", "a backup");
        Path classes = folder.resolve("classes");
        Path jar = folder.resolve("my app.jar");
        tool("javac", "-proc:none", "-encoding", "UTF-8", "-d", classes, source);
        tool("jar", "cf", jar, "-C", classes, ".");
        for (Path entry : List.of(source, folder.resolve("my sources"), classes, jar)) {
            assertThat(instance("demo.Greeter", entry)).hasToString("grüß");
        }

        Path user = write("MyVeinsApp.java", "public class MyVeinsApp extends demo.Greeter {}");
        assertThat(instance("org.car2x.veins.modules.application.traci.MyVeinsApp", user + File.pathSeparator + jar))
                .hasToString("grüß");
        write("classes/demo/Greeter.java", GREETER.replace("grüß", "newer"));
        assertThat(instance("demo.Greeter", classes)).hasToString("newer");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "ISO-8859-1, false"})
    void readsSourcesAsEditorsSaveThem(String charset, boolean marked) throws IOException {
        Path source = folder.resolve("Greeter.java");
        Files.writeString(source, (marked ? "\uFEFF" : "") + GREETER.replace("\n", "\r\n"), Charset.forName(charset));
        assertThat(instance("demo.Greeter", source)).hasToString("grüß");
    }

    @Test
    void namesFileAndLineOfEachCompileError() throws IOException {
        Path source = write("Broken.java", "public class Broken {\n  int a = \"\";\n  Missing b;\n}");
        assertThatThrownBy(() -> instance("Broken", source))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(source + ":2: incompatible types", source + ":3: cannot find symbol");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            public class A {}                                                       | is no Application
            class A extends BASE {}                                                 | Make it public
            public class A extends BASE { public A(int i) {} }                      | takes no arguments
            public class A extends BASE { int i = Integer.parseInt("one"); }        | NumberFormatException
            public class A extends BASE { static int i = Integer.parseInt("one"); } | NumberFormatException
            """)
    void refusesAClassThatCannotServe(String code, String message) throws IOException {
        Path source = write("A.java", code.replace("BASE", DemoBaseApplLayer.class.getName()));
        assertThatThrownBy(() -> instance("A", source))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("omnetpp.ini:7: ")
                .hasMessageContaining(message);
    }

    @Test
    void refusesWhatIsNoEntry() throws IOException {
        Path notAJar = write("A.class", "no archive");
        assertThatThrownBy(() -> instance("A", notAJar)).hasMessageContaining("A.class is neither a jar nor");
        assertThatThrownBy(() -> instance("A", folder.resolve("gone.jar")))
                .hasMessageContainingAll("--classpath: there is no file", "gone.jar");
    }

    /** Links make many files of few. */
    @ParameterizedTest
    @CsvSource({".txt, 320", ".java, 72"})
    void refusesAFolderWithTooMuchInIt(String suffix, int side) throws IOException {
        Path top = Files.createDirectory(folder.resolve("top"));
        for (int i = 0; i < side; i++) {
            Files.createSymbolicLink(
                    top.resolve("p" + i), write("files/A" + i + suffix, "").getParent());
        }
        assertThatThrownBy(() -> instance("A", top)).hasMessageContaining("more than 100000 files or 5000 sources");
    }
}
