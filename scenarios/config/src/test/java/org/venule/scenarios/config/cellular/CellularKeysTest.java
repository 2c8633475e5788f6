package org.venule.scenarios.config.cellular;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.venule.core.failure.InputException;
import org.venule.core.mobility.Mobility;
import org.venule.phy.cellular.channel.Site;
import org.venule.scenarios.config.plan.RunPlan;
import org.venule.scenarios.config.settings.KeyUse;
import org.venule.scenarios.config.settings.Scenario;
import org.venule.scenarios.config.settings.ScenarioRequest;

class CellularKeysTest {
    private static final String FILE = "*.cellular.siteFile = \"sites.csv\"";
    private static final String GRID = "*.cellular.gridSpacing = 1km";

    @TempDir
    Path folder;

    /** The map is 2,000 m by 1,000 m. */
    @BeforeEach
    void writeTraffic() throws IOException {
        String cars = "<vehicle id='0' x='0' y='0' angle='0' speed='0'/>"
                + "<vehicle id='1' x='2000' y='1000' angle='0' speed='0'/>";
        Files.writeString(
                folder.resolve("fcd.xml"),
                "<fcd-export><timestep time='1'>" + cars + "</timestep><timestep time='2'/></fcd-export>");
    }

    private Scenario load(String... lines) throws IOException {
        Path ini = Files.writeString(
                folder.resolve("omnetpp.ini"),
                String.join("\n", lines) + "\n*.manager.fcdFile = \"fcd.xml\"\n*.node[*].nicType = \"NicNrUu\"");
        return Scenario.load(ScenarioRequest.of(ini.toString(), null));
    }

    private List<Site> sites(String... lines) throws IOException {
        RunPlan plan = load(lines).plan();
        try (Mobility map = plan.openTraffic().mobility()) {
            return plan.infrastructure()
                    .cellular()
                    .orElseThrow()
                    .placeOn(map)
                    .layout()
                    .sites();
        }
    }

    private List<Site> sitesOf(byte[] file, String... lines) throws IOException {
        Files.write(folder.resolve("sites.csv"), file);
        return sites(FILE + "\n" + String.join("\n", lines));
    }

    /** Writes a network with two sites and three servers, of which the last has no wire to a site. */
    private String network() throws IOException {
        Files.writeString(folder.resolve("Net.ned"), """
                import org.venule.nodes.*;
                network Net {
                    submodules:
                        mast[2]: BaseStation { x = 600m * index; y = 30m; }
                        edge[3]: Server;
                    connections:
                        mast[0].port++ <--> { delay = 1ms; } <--> edge[0].port++;
                        mast[1].port++ <--> { delay = 1ms; } <--> edge[1].port++;
                        edge[1].port++ <--> { delay = 1ms; } <--> edge[2].port++;
                }
                """);
        return "network = Net";
    }

    private static byte[] bytes(String text) {
        return text.replace("/", "\n").getBytes(StandardCharsets.UTF_8);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x_m,y_m,height_m/100.5,-20,30/900,40,",
                "\ufeffsep=;\r/Masts, 2026;;;\r/;;;\r/Name;X (m);Y (m);Height [m]\r/"
                        + "\"a; b\";100,5;\u221220;30\r/c;900;40;\r/;;;",
                "x;y;height/100.500;-20.0;30/900;40;",
                "x;y;height/100,500;-20;30.000/900;40;",
                "height\ty\tx/30\t-20\t100.5/\t40\t900/",
                "\"x\",\"y\",\"height\"/\"100.5\", \"-20\" ,3.0E+01//900,40,"
            })
    void aFileOfSitesIsReadAsSpreadsheetsSaveIt(String text) throws IOException {
        List<Site> byKeys = sites(
                "*.gnb[0].x = 100.5m\n*.gnb[0].y = -20m\n*.gnb[0].height = 30m\n*.gnb[1].x = 0.9km\n*.gnb[1].y = 40m");

        assertThat(byKeys).extracting(Site::heightMeters).containsExactly(30.0, 25.0);
        assertThat(sitesOf(bytes(text))).isEqualTo(byKeys);
        assertThat(sitesOf(text.replace("/", "\n").replace("\ufeff", "").getBytes(StandardCharsets.UTF_16)))
                .isEqualTo(byKeys);
    }

    /** The central meridian of zone 32 is 500 km east, and 50 degrees north are 5,538,630.7 m from the equator. */
    @Test
    void degreesArePlacedByTheNetworksProjection() throws IOException {
        Files.writeString(folder.resolve("a.net.xml"), """
                <net><location netOffset="-499000,-5538000" convBoundary="0,0,2000,1000" origBoundary="0,0,1,1"
                    projParameter="+proj=utm +zone=32 +ellps=WGS84 +datum=WGS84 +units=m +no_defs"/></net>""");
        Files.writeString(folder.resolve("a.sumocfg"), "<configuration><net-file value='a.net.xml'/></configuration>");

        Site site = sitesOf(bytes("Lat,Lon/50,9"), "*.manager.configFile = \"a.sumocfg\"")
                .get(0);

        assertThat(site.x()).isCloseTo(1000, within(0.01));
        assertThat(site.y()).isCloseTo(630.7, within(0.01));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x,z/1,2                  | sites.csv:1 | x_m,y_m or longitude,latitude
            x,y                      | has no site | one site a line
            x,y/1,2/3                | sites.csv:3 | 1 cells, not 2
            x,y/1,north              | sites.csv:2 | Give metres for the y
            x,y/1,2/"1,900",40       | sites.csv:3 | without separators of thousands
            x;y/1.900;40,5           | sites.csv:2 | without separators of thousands
            id,x,y/a,1,2/Total,1,2   | sites.csv:3 | Remove it
            x,x_m,y/1,2,3            | sites.csv:1 | Remove one
            x,y,sectors/1,2,2.5      | sites.csv:2 | whole number
            x,y,height/1,2,0         | sites.csv:2 | from 2 to 500
            longitude,latitude/9,50  | omnetpp.ini:1 | x_m and y_m
            """)
    void aBadFileIsRefusedWithItsLine(String text, String where, String remedy) {
        assertThatThrownBy(() -> sitesOf(bytes(text)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(where, remedy);
    }

    @Test
    void aMisspeltColumnIsTold() throws IOException {
        Files.write(folder.resolve("sites.csv"), bytes("name,x,y,hieght/a,1,2,30"));

        Scenario scenario = load(FILE);

        assertThat(scenario.warnings()).singleElement().asString().contains("no effect: hieght.");
        assertThat(scenario.inputFiles()).contains(folder.resolve("sites.csv"));
    }

    @Test
    void aGridIsHexagonalAndCoversTheMap() throws IOException {
        List<Site> grid = sites("*.cellular.gridSpacing = 500m");

        assertThat(grid)
                .allSatisfy(site -> assertThat(grid.stream()
                                .filter(other -> other != site)
                                .mapToDouble(other -> other.groundMetersTo(site.x(), site.y()))
                                .min()
                                .orElseThrow())
                        .isCloseTo(500, within(1e-6)));
        for (int x = 0; x <= 2000; x += 50) {
            for (int y = 0; y <= 1000; y += 50) {
                double[] place = {x, y};
                assertThat(grid).anyMatch(site -> site.groundMetersTo(place[0], place[1]) <= 500 / Math.sqrt(3));
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            *.cellular.bandwidth = 100MHz; *.cellular.subcarrierSpacing = 15kHz    | Choose among [5, 10,
            *.cellular.subcarrierSpacing = 120kHz                                  | 15kHz, 30kHz or 60kHz
            *.cellular.duplexSpacing = 10MHz                                       | at least 20MHz
            *.cellular.tddPattern = "DDDS"                                         | Add a U
            *.cellular.tddPattern = "ddxu"                                         | D, S and U
            *.cellular.specialUplinkSymbols = 4                                    | add up to 13
            *.cellular.configuredGrantPeriod = 1ms; **.tddPattern = "DDDSU"        | multiple of 0.0025s
            *.cellular.syncPeriod = 0.5ms; **.cellular.bandwidth = 5MHz            | all 11 blocks
            **.randomAccessPeriod = 2.5ms; **.bandwidth = 5MHz; **.tddP* = "DDDSU" | a longer period
            *.cellular.requestPeriod = 0s                                          | one slot
            *.cellular.downlinkOverhead = 48; **.tddPattern = "SU"; **.specialD* = 4 | raise specialDownlinkSymbols
            *.cellular.deployment = "city"                                         | "UMa"
            *.cellular.lineOfSight = "maybe"                                       | "always"
            *.cellular.broadcastMcs = 28                                           | 0 to 27
            *.node[*].nic.uu.mcs = 28                                              | 0 to 27
            *.gnb[*].scheduler = "fifo"                                            | "roundRobin"
            *.gnb[*].uplinkLoad = 30                                               | 0 to 1
            *.cellular.gridSpacing = 20m                                           | Take fewer
            *.cellular.gridSpacing = 1km; *.gnb[0].x = 0m; *.gnb[0].y = 0m         | only one of
            """)
    void impossibleSettingsAreRefusedWithARemedy(String lines, String remedy) {
        assertThatThrownBy(() -> sites(lines.replace("; ", "\n"), "*.cellular.gridSpacing = 1km"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("omnetpp.ini:1", remedy);
    }

    @Test
    void theKeysOfForwardingBelongToServers() throws IOException {
        assertThat(load(GRID, "*.server[*].appl.camRadius = 500m").warnings()).isEmpty();
        assertThat(load(GRID, "*.node[*].appl.camRadius = 500m").warnings())
                .singleElement()
                .asString()
                .contains("has no effect", "*.server[*].appl.camRadius");
        assertThat(load(network(), "*.edge[*].appl.camRadius = 500m").warnings())
                .isEmpty();
    }

    @Test
    void aServerThatNedWiresToASiteForwardsUnlessToldOtherwise() throws IOException {
        assertThat(load(network()).describeNetwork())
                .contains(
                        "edge[0..1]: org.venule.nodes.Server, runs EdgeServer",
                        "edge[2]: org.venule.nodes.Server, runs MyVeinsApp");
        assertThat(load(network(), "*.edge[1].applType = \"MyVeinsApp\"").describeNetwork())
                .contains("edge[0]: org.venule.nodes.Server, runs EdgeServer");
    }

    @Test
    void theDescriptionHasTheSitesOfEachSource() throws IOException {
        Files.write(folder.resolve("sites.csv"), bytes("x,y/1,2"));

        assertThat(load(GRID).describeNetwork()).contains("gnb[*]: base stations, 1km apart on a grid");
        assertThat(load(FILE).describeNetwork()).contains("gnb[*]: base stations from sites.csv");
        assertThat(load("*.gnb[0..2].x = 1m", "*.gnb[0..2].y = 1m").describeNetwork())
                .contains("gnb[0..2]: base stations");
        assertThat(load(network()).describeNetwork()).contains("mast[0..1]: base stations");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            *.gnb[0].x = 0m; *.gnb[0].y = 0m | *.gnb[1].tilt = 3deg         | gnb[0]
            *.cellular.gridSpacing = 9km     | *.gnb[7].tilt = 3deg         | gnb[0]
            *.cellular.siteFile = "sites.csv" | **.gnb[2].tilt = 3deg       | gnb[0..1]
            *.cellular.gridSpacing = 1km     | *.server[1].wireDelay = 9ms  | server[0]
            NED                              | *.mast[2].tilt = 3deg        | mast[0..1]
            """)
    void aKeyOfAnAbsentSiteOrServerIsTold(String source, String line, String present) throws IOException {
        Files.write(folder.resolve("sites.csv"), bytes("x,y/1,2/3,4"));
        String sites = source.equals("NED") ? network() : source.replace("; ", "\n");
        Scenario scenario = load(sites, line, line.replaceFirst("\\d", "0"));

        scenario.plan().openTraffic().mobility().close();

        assertThat(scenario.warnings())
                .singleElement()
                .asString()
                .endsWith(line.split(" ")[0] + " has no effect. The network has only " + present + ".");
    }

    @Test
    void nedLeavesTheNumberOfServersWithoutEffect() throws IOException {
        assertThat(load("*.cellular.servers = 3", network()).keys().get(0).status())
                .isEqualTo(KeyUse.Status.IGNORED);
    }

    @Test
    void terminalsNeedSitesAndSitesNeedTerminals() throws IOException {
        assertThatThrownBy(() -> load("")).hasMessageContainingAll("needs base stations", "gridSpacing");

        Scenario direct = load("*.node[*].nicType = \"Nic80211p\"", "*.cellular.bandwidth = 7MHz", "*.gnb[0].x = 1m");

        assertThat(direct.plan().infrastructure().cellular()).isEmpty();
        assertThat(direct.keys().subList(1, 3)).allMatch(key -> key.status() == KeyUse.Status.IGNORED);
    }
}
