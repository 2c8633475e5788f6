package org.venule.scenarios.config.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.venule.core.app.Application;
import org.venule.core.app.Node;
import org.venule.core.failure.InputException;
import org.venule.core.mobility.Bounds;
import org.venule.core.node.ApplicationSettings;
import org.venule.core.units.Decibels;
import org.venule.phy.ieee80211p.radio.RadioSettings;
import org.venule.scenarios.config.plan.RunPlan;
import org.venule.scenarios.config.settings.KeyUse;
import org.venule.scenarios.config.settings.Scenario;
import org.venule.scenarios.config.settings.ScenarioFolder;

/** What a study's NED and C++ files make of a run, and what keys of Veins 4 do. */
public class StudyNetworkTest {
    private static final String IMPORTS = "import org.car2x.veins.**; import org.venule.nodes.*;\n";
    private static final String PORT = "org.venule.scenarios.config.network.StudyNetworkTest$Port";

    private Path project;
    private ScenarioFolder folder;

    /** Stands for an application that has been ported to Java. */
    public static final class Port implements Application {
        @Override
        public void start(Node node) {}
    }

    @BeforeEach
    void layOutProject(@TempDir Path path) throws IOException {
        project = path;
        Files.createDirectories(path.resolve("src"));
        folder = new ScenarioFolder(Files.createDirectories(path.resolve("simulations/town")));
    }

    private void source(String name, String text) throws IOException {
        Files.writeString(project.resolve("src").resolve(name), text);
    }

    private Scenario load(String ned, String... lines) {
        folder.write("Net.ned", IMPORTS + ned);
        return folder.load("network = Net\n**.mobility.x = 1\n**.mobility.y = 1", String.join("\n", lines));
    }

    private static List<RunPlan.NodePlan> fixedNodes(Scenario scenario) {
        return scenario.plan().roadsideUnits(new Bounds(0, 0, 1, 1)).stream()
                .map(RunPlan.RoadsideUnit::plan)
                .toList();
    }

    @Test
    void modulesAreToldByTheirTypesAndMayHaveAnyName() {
        Scenario scenario = load(
                """
                module Card like INic80211p { submodules: p: PhyLayer80211p; m: Mac1609_4 { txPower = default(7mW); } }
                simple Slow extends MyVeinsApp { beaconInterval = default(3s); }
                module Mast { submodules: app[2]: Slow; wlan: Card; mobility: BaseMobility; }
                module Block { int masts; submodules: mast[masts]: Mast; }
                network Net { submodules: air: ConnectionManager; block[2]: Block { masts = index + 1; } }
                """,
                "*.air.maxInterfDist = 77m",
                "*.block[1].mast[1].wlan.m.txPower = 9mW",
                "*.block[1].mast[*].app[1].beaconInterval = 4s");
        List<RunPlan.NodePlan> nodes = fixedNodes(scenario);

        assertThat(scenario.warnings()).isEmpty();
        assertThat(scenario.plan().medium().rangeMeters()).isEqualTo(77);
        assertThat(nodes)
                .map(node -> node.node().name() + " "
                        + ScenarioFolder.nic(node).mac().txPowerMw() + " "
                        + node.node().applications().stream()
                                .map(each -> each.parameters().quantity("beaconInterval", "s", 0))
                                .toList())
                .containsExactly(
                        "block[0].mast[0] 7.0 [3.0, 3.0]",
                        "block[1].mast[0] 7.0 [3.0, 4.0]",
                        "block[1].mast[1] 9.0 [3.0, 4.0]");
    }

    @Test
    void vehiclesTakeTheTypeOfTheirKindAndFixedValuesBeatTheIniFile() {
        Scenario scenario = load(
                "module Bus extends Car { nic.mac1609_4.txPower = 100mW; } network Net extends Scenario {}",
                "*.manager.moduleType = \"bus=Bus *=Car\"",
                "**.txPower = 5mW");
        RunPlan plan = scenario.plan();

        assertThat(List.of("bus", "car"))
                .map(type -> Objects.requireNonNull(plan.vehicleNode(0, ScenarioFolder.vehicle(type))))
                .map(node -> ScenarioFolder.nic(node).mac().txPowerMw())
                .containsExactly(100.0, 5.0);
        assertThat(scenario.inputFiles()).contains(folder.path().resolve("Net.ned"));
    }

    @Test
    void anApplicationsNedFileGivesItsDefaultsEvenWithoutANetwork() throws IOException {
        source("Port.ned", IMPORTS + "simple Mine extends DemoBaseApplLayer { int hops = default(4); }");

        ApplicationSettings application = ScenarioFolder.node(
                        folder.load("**.applType = \"Mine\"").plan(), 0)
                .node()
                .applications()
                .get(0);

        assertThat(application.parameters().integer("hops", 0)).isEqualTo(4);
        assertThat(application.parameters().integer("hops")).isEqualTo(4);
        assertThatThrownBy(() -> application.parameters().time("hop"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("node[0].appl.hop", "has no value");
    }

    @Test
    void namesExactlyTheClassesThatTheRunNeeds() throws IOException {
        source("Apps.ned", IMPORTS + """
                simple Guard extends DemoBaseApplLayer { @class(my::GuardImpl); }
                simple Unused extends DemoBaseApplLayer { @class(Unused); }
                simple Census {}
                """);
        source("all.cc", "// Define_Module(MyVeinsApp);\nDefine_Module( my::GuardImpl );");
        source("Unused.cc", "int unused;");
        source("TraCIDemo11p.cc", "int editedButUnused;");
        source("Decider80211p.cc", "int edited;");
        Scenario scenario = load(
                "network Net extends Scenario { submodules: rsu[2]: RSU; census: Census; }",
                "*.rsu[1].applType = \"Guard\"",
                "*.rsu[7].applType = \"Unused\"");

        assertThatThrownBy(scenario::plan)
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(
                        "src/all.cc: GuardImpl",
                        "src/Decider80211p.cc",
                        "port Decider80211p, GuardImpl, Census to Java",
                        "with plain Veins",
                        "in nicType",
                        "*.useBuiltIn = \"Decider80211p\"");
    }

    @Test
    void anEditedBaseClassCountsUnlessAPortOrTheKeyTakesItsPlace() throws IOException {
        source("DemoBaseApplLayer.h", "int edited;");

        assertThatThrownBy(folder.load()::plan).hasMessageContaining("DemoBaseApplLayer.h");
        assertThat(folder.load("*.useBuiltIn = \"DemoBaseApplLayer\"").plan()).isNotNull();
        assertThat(folder.load("**.applType = \"" + PORT + '"').plan()).isNotNull();
    }

    @Test
    void aStockApplicationWithAnEditedBaseIsItselfToBePorted() throws IOException {
        source("BaseLayer.cc", "int edited;");

        assertThatThrownBy(folder.load()::plan)
                .hasMessageContainingAll("port MyVeinsApp, BaseLayer to Java", "useBuiltIn = \"BaseLayer\"");
    }

    @Test
    void namesTheOwnAndEditedClassesThatAnApplicationExtends() throws IOException {
        source("apps.cc", "Define_Module(Taxi);");
        source("apps.h", "class Cab; class VEINS_API Taxi final : public my::Cab, protected cListener { int a; };");
        source("Cab.h", "class Cab\n : public veins::TraCIDemo11p {};");
        source("DemoBaseApplLayer.cc", "int edited;");
        source("Bus.h", "class Bus : public BaseApplLayer {}; class Loop : Loop {};");
        source("Loop.cc", "int own;");

        assertThatThrownBy(folder.load("**.applType = \"Taxi\"")::plan)
                .hasMessageContainingAll("Cab.h: Cab, which Taxi extends", "port Taxi, Cab, DemoBaseApplLayer to Java")
                .hasMessageNotContaining("useBuiltIn");
        assertThatThrownBy(folder.load("**.applType = \"Bus\"")::plan).hasMessageContaining("port Bus to Java");
        assertThatThrownBy(folder.load("**.applType = \"Loop\"")::plan).hasMessageContaining("port Loop to Java");
    }

    @Test
    void ofTwoCopiesThatBesideItsHeaderIsNamed() throws IOException {
        folder.write("MyVeinsApp.cc", "int stray;");
        source("MyVeinsApp.cc", "int edited;");
        source("MyVeinsApp.h", "int edited;");

        assertThatThrownBy(folder.load()::plan).hasMessageContaining("src/MyVeinsApp.cc");
    }

    @Test
    void aModuleThatNoJavaClassCanReplaceIsNotOfferedForPorting() {
        Scenario scenario = load("module M { submodules: m: LinearMobility; } network Net { submodules: a: M; }");

        assertThatThrownBy(scenario::plan)
                .hasMessageContaining("move what LinearMobility does")
                .hasMessageNotContaining("--classpath");
    }

    @Test
    void aStudyWithCppIsToldWhereTheDefaultApplicationRuns() throws IOException {
        source("Mine.cc", "int own;");
        String ned = "network Net extends Scenario { submodules: rsu: RSU { applType = \"MyVeinsApp\"; } }";

        assertThat(load(ned).warnings()).singleElement().asString().contains("node[*]", "nothing sets its applType");
        assertThat(load(ned, "**.applType = \"MyVeinsApp\"").warnings()).isEmpty();
    }

    @Test
    void theNetworkIsListedWithWhichNodeRunsWhat() {
        Scenario scenario = load(
                "network Net extends Scenario { submodules: rsu[4]: RSU; }",
                "*.rsu[3].applType = \"TraCIDemoRSU11p\"",
                "*.node[0].applType = \"TraCIDemo11p\"",
                "**.applType = \"MyVeinsApp\"");

        assertThat(scenario.describeNetwork())
                .containsExactly(
                        "node[*]: org.car2x.veins.nodes.Car, runs TraCIDemo11p or MyVeinsApp",
                        "rsu[0..2]: org.car2x.veins.nodes.RSU, runs MyVeinsApp",
                        "rsu[3]: org.car2x.veins.nodes.RSU, runs TraCIDemoRSU11p");
    }

    @Test
    void theKeysOfAnEditedDemoAreItsOwnUntilTheBuiltInOneIsMeant() throws IOException {
        source("MyVeinsApp.cc", "int edited;");
        String key = "*.node[*].appl.hops = 3";

        assertThat(folder.load(key).warnings()).isEmpty();
        assertThat(folder.load(key, "*.useBuiltIn = \"MyVeinsApp\"").warnings())
                .singleElement()
                .asString()
                .contains("appl.hops is unknown");
    }

    @Test
    void anOverriddenKeyOfAPortIsNotUnknown() {
        Scenario scenario =
                folder.load("**.applType = \"" + PORT + '"', "*.node[*].appl.hops = 3", "*.node[*].appl.hops = 4");

        assertThat(scenario.warnings()).isEmpty();
        assertThat(scenario.keys())
                .filteredOn(use -> use.key().endsWith("hops"))
                .map(KeyUse::status)
                .containsExactly(KeyUse.Status.USED, KeyUse.Status.IGNORED);
    }

    @Test
    void anEditedAntennaCountsWhereARadioHasIt() throws IOException {
        source("SampledAntenna1D.cc", "int edited;");
        Scenario sampled = folder.load("**.antenna = xml(\"<Antenna type='SampledAntenna1D'/>\")");

        assertThat(folder.load().plan()).isNotNull();
        assertThatThrownBy(sampled::plan).hasMessageContaining("src/SampledAntenna1D.cc");
    }

    @Test
    void theRepositoryIsTheStudyButForOtherStudiesInIt() throws IOException {
        Path repository =
                Files.createDirectories(project.resolve("repository/.git")).getParent();
        ScenarioFolder own = new ScenarioFolder(Files.createDirectories(repository.resolve("mine")));
        ScenarioFolder other = new ScenarioFolder(Files.createDirectories(repository.resolve("other")));
        other.write("MyVeinsApp.cc", "int edited;");

        assertThatThrownBy(own.load()::plan).hasMessageContaining("other/MyVeinsApp.cc");
        other.write("omnetpp.ini", "");
        assertThat(own.load().plan()).isNotNull();
    }

    @Test
    void anEditedDemoThatAnExpressionChoosesLaterIsRefusedThen() throws IOException {
        source("TraCIDemo11p.cc", "int edited;");
        RunPlan plan = folder.load("**.applType = index < 5000 ? \"MyVeinsApp\" : \"TraCIDemo11p\"")
                .plan();

        assertThatThrownBy(() -> ScenarioFolder.node(plan, 5000)).hasMessageContaining("TraCIDemo11p.cc");
    }

    static Stream<Arguments> unbuildable() {
        return Stream.of(
                arguments("network Net { submodules: node[3]: Car; }", "Declare the vehicles as node[0]"),
                arguments(
                        "network Net { submodules: a: ConnectionManager; b: ConnectionManager; }",
                        "cannot build b beside a"),
                arguments("network Net { submodules: i: TraCIVehicleInserter { numVehicles = 5; } }", "route files"),
                arguments(
                        "module M { submodules: m: LinearMobility; } network Net { submodules: a: M; }",
                        "a.m, which is a LinearMobility"),
                arguments(
                        "module M { submodules: nic: Nic80211p; } network Net { submodules: a: M; }",
                        "a radio and no position"),
                arguments(
                        "network Net { submodules: a: RSU { nic.phy80211p.timeRXToTX = 1ms; } }",
                        "The radio switches at once"),
                arguments("network Net { submodules: a: RSU { aplType = \"X\"; } }", "has no parameter aplType"),
                arguments("network Net { submodules: a: RSU { mobility.x = \"far\"; } }", "is not a number"),
                arguments("network Net { submodules: a[1000000000]: RSU; }", "Give 0 to 10000"),
                arguments(
                        "module G { submodules: a[3]: Server; } network Net { submodules: g[3000]: G; }",
                        "more than 10000 fixed modules"),
                arguments("network Net { submodules: a:\u200B RSU; }", "<U+200B>"),
                arguments("network Net { submodules: a: AdhocHost; }", "there is no NED type AdhocHost"));
    }

    @ParameterizedTest
    @MethodSource("unbuildable")
    void whatCannotBeBuiltIsNamedWithFileLineAndRemedy(String ned, String message) {
        assertThatThrownBy(() -> load(ned).plan())
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("Net.ned:2", message);
    }

    @Test
    void aNetworkBesideTheIniFileIsNotPassedOverSilently() {
        folder.write("Street.ned", IMPORTS + "network Street extends Scenario {}");

        assertThatThrownBy(() -> folder.load("network = street")).hasMessageContaining("Did you mean Street?");
        assertThat(folder.load().warnings()).singleElement().asString().contains("set network = Street.");
        assertThat(folder.load("network = Town").warnings())
                .singleElement()
                .asString()
                .contains("with -n");
    }

    @Test
    void keysForNodesThatTheNetworkLacksAreReported() {
        Scenario scenario = load(
                "network Net extends Scenario { submodules: rsu[2]: RSU; }",
                "*.gantry[0].mobility.x = 5",
                "*.rsu[2].mobility.z = 5");

        assertThat(scenario.warnings()).hasSize(2).allMatch(text -> text.contains("no such node"));
    }

    @Test
    void aFileThatSumoWouldMissIsReported() {
        folder.write("here.net.xml", "<net/>");
        folder.write(
                "b.sumocfg",
                "<configuration><net-file value='here.net.xml'/><route-files value='gone.rou.xml'/></configuration>");
        Scenario scenario = folder.load("*.manager.configFile = \"b.sumocfg\"");

        scenario.reviewInputFiles();

        assertThat(scenario.warnings()).singleElement().asString().contains("gone.rou.xml", "not there");
    }

    @Test
    void theAntennaMayBeOnTheRoof() {
        RunPlan plan = folder.load("*.node[1..].**.antennaOnRoof = true", "*.node[2].**.antennaOffsetZ = 25cm")
                .plan();

        assertThat(List.of(0, 1, 2))
                .map(index -> ScenarioFolder.node(plan, index).node().mounting().antennaHeight())
                .containsExactly(1.895, 1.5, 1.75);
    }

    /** Free space takes 102 dB from 20 mW within 510.5 m. */
    @Test
    void aStudyForVeins4HasItsPhysics() {
        String[] lines = {
            "**.debug = false",
            "**.coreDebug = false",
            "*.connectionManager.pMax = 20mW",
            "*.connectionManager.sat = -89dBm",
            "**.sensitivity = -89dBm",
            "**.thermalNoise = -110dBm",
            "**.useThermalNoise = true",
            "**.veinsmobility.z = 1.895"
        };
        Scenario scenario = folder.load(lines);
        RunPlan.NodePlan node = ScenarioFolder.node(scenario.plan(), 0);
        RadioSettings radio = ScenarioFolder.nic(node).radio();

        assertThat(scenario.warnings()).isEmpty();
        assertThat(Decibels.ofFactor(radio.minPowerMw())).isCloseTo(-89, within(1e-9));
        assertThat(Decibels.ofFactor(radio.noiseMw())).isCloseTo(-110, within(1e-9));
        assertThat(node.node().mounting().antennaHeight()).isEqualTo(1.895);
        assertThat(node.node().mounting().movesBetweenSteps()).isTrue();
        assertThat(scenario.plan().medium().rangeMeters()).isCloseTo(510.5, within(0.1));
        assertThat(folder.load(String.join("\n", lines), "**.maxInterfDist = 9m")
                        .plan()
                        .medium()
                        .rangeMeters())
                .isEqualTo(9);
    }
}
