package org.venule.scenarios.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.venule.scenarios.run.fixtures.Convoy;
import org.venule.scenarios.run.fixtures.StoredScenarios;

class OppRunFlagsTest {
    @TempDir
    Path folder;

    private static List<String> rewritten(String line) {
        String[] arguments = line.split(" ", -1);
        return List.of(OppRunArguments.rewrite(Main.commandLine(arguments[0]), arguments));
    }

    @Test
    void venulesOwnArgumentsStayAsTheyAre() {
        for (String line : List.of("run -c -f urban --out -n --seed-set=3", "run --no-such=1", "report -f x", "run")) {
            assertThat(String.join(" ", rewritten(line))).isEqualTo(line);
        }
    }

    @Test
    void theScenarioIsOmnetppIniUnlessOneIsNamed() {
        assertThat(rewritten("study -m -u Cmdenv -l ../src/veins -i images -x inet.emulation -c A --repeat=2"))
                .containsExactly("study", "omnetpp.ini", "-c", "A", "--set=repeat=2");
        assertThat(rewritten("run -uCmdenv a.ini b.ini")).containsExactly("run", "a.ini", "--set=include=b.ini");
    }

    @Test
    void aScriptsCommandLineFindsTheNetworkAndSetsKeys() throws IOException {
        Path ini = Convoy.write(Files.createDirectory(folder.resolve("run")), "**.mobility.x = 1", "**.y = 1");
        Path more = Files.writeString(folder.resolve("more.ini"), "*.signs = 5\n[Config More]\n**.txPower = 1mW");
        Files.writeString(Files.createDirectory(folder.resolve("my ned")).resolve("Convoy.ned"), """
                network Convoy extends org.car2x.veins.nodes.Scenario {
                    int signs; submodules: sign[signs]: org.car2x.veins.nodes.RSU; }
                """);
        String path = folder.resolve("my ned") + ":../../src/veins";

        Venule fromFile = Venule.call("check", "-u", "Cmdenv", "-n", path, "-f", ini, "-f", more, "-c", "More");
        Venule fromFlag = Venule.call("check", "-n", path, "--*.signs=2", "--result-dir=r", ini, more);

        assertThat(fromFile.err()).isEmpty();
        assertThat(fromFile.out()).contains("sign[0..4]", "**.txPower = 1mW", "Run 0 of More is ready.");
        assertThat(fromFlag.out()).contains("sign[0..1]", "is ready.");
    }

    @Test
    void theOldFlagThatCountsRunsStartsNone() {
        assertThat(Venule.command("run -x Sweep").expect(2).err()).contains("venule study -c Sweep");
    }

    @Test
    void anotherUserInterfaceIsRefused() {
        Venule refused = Venule.command("run -u Qtenv");

        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("-u Qtenv", "Write -u Cmdenv");
    }

    @Test
    void anEditedDemoStopsTheRunWithItsFileAndThreeRemedies() {
        Venule refused =
                Venule.call("run", StoredScenarios.CASES.resolve("edited-demo"), "--out", folder.resolve("out"));

        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err())
                .contains("edited-demo/src/MyVeinsApp.cc", "venule veins", "to Java", "*.useBuiltIn = \"MyVeinsApp\"");
        assertThat(folder.resolve("out")).doesNotExist();
        assertThat(Venule.call("check", StoredScenarios.CASES.resolve("edited-demo"), "--*.useBuiltIn=\"MyVeinsApp\"")
                        .status())
                .isZero();
    }
}
