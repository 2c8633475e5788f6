package org.venule.scenarios.coupling.veins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.venule.core.failure.InputException;

/** What is checked before the plug-in is compiled, and how the user's command is run. */
class PluginSetUpTest {
    @TempDir
    Path folder;

    @Test
    void aWrongFolderIsToldWhatItLacks() throws IOException {
        refuses(() -> VeinsInstallation.at(folder), "has no src/veins/veins.h");
        write("src/veins/modules/mobility/traci/TraCIMobility.h", "");
        refuses(() -> VeinsInstallation.at(folder), "is Veins 4.7 or older", "5.1 to 5.3");
        version(5, 0);
        refuses(() -> VeinsInstallation.at(folder), "is Veins 5.0", "5.1 to 5.3");
        version(5, 2);
        refuses(() -> VeinsInstallation.at(folder), "has not been built", "make");
    }

    @Test
    void anEditedRadioIsNamedAndOtherFilesAreFree() throws IOException {
        builtVeins();
        write("src/veins/modules/application/traci/TraCIDemo11p.cc", "int edited;");
        write("src/veins/modules/utility/TimerManager.cc", "int edited;");
        write("src/veins/base/modules/BaseApplLayer.cc", "int edited;");
        write("src/veins/modules/mac/Unused.cc", "int added;");
        assertThat(VeinsInstallation.at(folder).root()).isEqualTo(folder.toRealPath());

        // The folder has passed, and that must not be remembered for what it is now.
        write("src/veins/modules/mac/ieee80211p/Mac1609_4.cc", "int edited;");
        write("src/veins/modules/utility/Consts80211p.h", "int edited;");
        write("src/veins/base/modules/BaseMacLayer.cc", "int edited;");
        refuses(
                () -> VeinsInstallation.at(folder),
                "differs from every release",
                "Mac1609_4.cc",
                "Consts80211p.h",
                "BaseMacLayer.cc");
    }

    @Test
    void theLibraryMustBeOfTheRunsMode() throws IOException {
        builtVeins();
        VeinsInstallation veins = VeinsInstallation.at(folder);
        assertThat(veins.library(BuildMode.RELEASE)).isEmpty();

        Path debug = write("src/libveins_dbg.so", "");
        assertThat(veins.library(BuildMode.DEBUG)).contains(debug.toRealPath());
        refuses(() -> veins.library(BuildMode.RELEASE), "only a debug library", "make MODE=release");
    }

    @ParameterizedTest
    @CsvSource({
        "./run -u Cmdenv -c Default, RELEASE",
        "opp_run --debug-on-errors=true -n ../my_dbg/src, RELEASE",
        "opp_run_dbg -u Cmdenv, DEBUG",
        "./run -d, DEBUG",
        "./run -M debug -u Cmdenv, DEBUG",
        "./run --mode=debug, DEBUG"
    })
    void theCommandShowsTheMode(String command, BuildMode mode) {
        assertThat(BuildMode.of(List.of(command.split(" ")))).isEqualTo(mode);
    }

    @Test
    void eachMissingToolIsNamed() throws IOException {
        String path = folder.resolve("bin").toString();
        refuses(() -> Toolchain.on(path), "no OMNeT++", "setenv");
        program("opp_run");
        refuses(() -> Toolchain.on(path), "no Makefile.inc");
        write("Makefile.inc", "OMNETPP_VERSION = 5.4.1\nCXX = clang++\n");
        refuses(() -> Toolchain.on(path), "OMNeT++ 5.4.1");
        Path settings = write("Makefile.inc", "OMNETPP_VERSION = 6.0.3\r\nCXXFLAGS = -g\r\nCXX = clang++\r\n");
        refuses(() -> Toolchain.on(path), "without clang++,");
        program("clang++");
        refuses(() -> Toolchain.on(path), "without make");
        program("make");
        assertThat(Toolchain.on(path).configFile()).isEqualTo(settings.toRealPath());
    }

    @Test
    void theCompilerBehindCcacheIsLookedForToo() throws IOException {
        String path = folder.resolve("bin").toString();
        program("opp_run");
        program("make");
        Path settings = write("Makefile.inc", "OMNETPP_VERSION = 6.1\nCXX = ccache clang++ -arch x86_64\n");
        refuses(() -> Toolchain.on(path), "without ccache,");
        program("ccache");
        refuses(() -> Toolchain.on(path), "without clang++,");
        program("clang++");
        assertThat(Toolchain.on(path).configFile()).isEqualTo(settings.toRealPath());
    }

    @Test
    void allSourcesOfThePluginAreWrittenOut() throws IOException {
        Path sources = Path.of("src/main/resources/org/venule/scenarios/coupling/veins/plugin");
        try (Stream<Path> files = Files.walk(sources)) {
            assertThat(files.filter(Files::isRegularFile)
                            .map(file -> sources.relativize(file).toString())
                            .filter(name -> !name.startsWith(".")))
                    .containsExactlyInAnyOrderElementsOf(PluginBuild.SOURCES);
        }
    }

    @Test
    void theCommandGetsThePluginAndItsStatusIsReturned() throws IOException {
        Path seen = folder.resolve("seen");
        String script = "{ echo \"$@\"; eval \"$VENULE_RADIO_COMMAND\"; } >\"$0\"; exit 5";
        List<String> command = List.of("sh", "-c", script, seen.toString(), "-u", "Cmdenv");

        int status = StudyProcess.run(
                command, Path.of("/a b/plugin"), List.of("echo", "it's $HOME"), new PrintWriter(new StringWriter()));

        assertThat(status).isEqualTo(5);
        assertThat(seen).content().startsWith("-u Cmdenv -l /a b/plugin\nit's $HOME --parent=");
    }

    @Test
    void aCommandThatDropsThePluginIsPointedOut() {
        StringWriter err = new StringWriter();
        StudyProcess.run(List.of("true"), folder, List.of("true"), new PrintWriter(err));

        assertThat(err.toString()).contains("no run has used Venule");
        refuses(
                () -> StudyProcess.run(List.of(folder + "/run"), folder, List.of(), new PrintWriter(err)),
                "cannot be started");
    }

    private static void refuses(ThrowingCallable action, String... parts) {
        assertThatThrownBy(action).isInstanceOf(InputException.class).hasMessageContainingAll(parts);
    }

    private void builtVeins() throws IOException {
        version(5, 3);
        write("src/veins/modules/messages/BaseFrame1609_4_m.h", "");
    }

    private void version(int major, int minor) throws IOException {
        write("src/veins/veins.h", "#define VEINS_VERSION_MAJOR " + major + "\n#define VEINS_VERSION_MINOR " + minor);
    }

    private void program(String name) throws IOException {
        assertThat(write("bin/" + name, "").toFile().setExecutable(true)).isTrue();
    }

    private Path write(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }
}
