package org.venule.scenarios.config.nics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.venule.core.failure.InputException;
import org.venule.core.units.Decibels;
import org.venule.phy.coding.ErrorCurve;
import org.venule.phy.sidelink.SidelinkSettings;
import org.venule.phy.sidelink.scheduling.OccupancyLimits;
import org.venule.scenarios.config.settings.KeyUse;
import org.venule.scenarios.config.settings.Scenario;
import org.venule.scenarios.config.settings.ScenarioFolder;

class SidelinkKeysTest {
    private static final String LTE = "NicLteV2x";
    private static final String NR = "NicNrV2x";

    private ScenarioFolder folder;

    @BeforeEach
    void makeTheFolder(@TempDir Path path) {
        folder = new ScenarioFolder(path);
    }

    private SidelinkSettings settings(String type, String... lines) {
        Scenario scenario = folder.load(Stream.concat(Stream.of(lines), Stream.of("**.nicType = \"" + type + "\""))
                .toArray(String[]::new));
        return ScenarioFolder.node(scenario.plan(), 0)
                .nic(SidelinkSettings.class)
                .orElseThrow();
    }

    @Test
    void timesBecomeSlotsOfTheNumerology() {
        SidelinkSettings nr = settings(
                NR,
                "**.nr.subcarrierSpacing = 60kHz",
                "**.nr.bandwidth = 40MHz",
                "**.nr.reservationPeriod = 30ms",
                "**.nr.otherPeriods = \"100ms 7\"");

        assertThat(nr.pool().subchannels()).isEqualTo(4);
        assertThat(nr.scheduling().periodSlots()).isEqualTo(120);
        assertThat(nr.scheduling().t2Slots()).isEqualTo(120);
        assertThat(nr.scheduling().sensingSlots()).isEqualTo(4400);
        assertThat(nr.scheduling().allowedPeriodsSlots()).containsExactly(28, 120, 400);
    }

    @Test
    void controlThatIsNotAdjacentTakesBlocksOfItsOwn() {
        assertThat(settings(LTE).pool().subchannels()).isEqualTo(5);
        assertThat(settings(LTE, "**.adjacentControl = false").pool().subchannels())
                .isEqualTo(4);
    }

    @Test
    void thePatternsOfReferenceSymbolsAreAList() {
        assertThat(settings(NR, "**.referenceSymbols = \"4 2\"").pool().referenceSymbols())
                .containsExactly(2, 4);
        assertThat(settings(NR, "**.referenceSymbols = 3", "**.subchannelSize = 20")
                        .pool()
                        .referenceSymbols())
                .containsExactly(3);
    }

    @Test
    void limitsMayBeWrittenOut() {
        String steps = "0.3 1 0.03 0.02; 0.65 0.02 0.006 0.004; 0.8 0.02 0.003 0.002";
        assertThat(settings(LTE, "**.congestionControl = \"" + steps + "\"").limits())
                .isEqualTo(OccupancyLimits.ETSI);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            NicLteV2x | **.lte.subchannels = 6             | at most 5 subchannels, or a subchannelSize of 4, 5, 6 or 8.
            NicLteV2x | **.lte.subchannelSize = 72         | Give more bandwidth, or a subchannelSize of 4, 5,
            NicLteV2x | **.lte.subchannelSize = 7          | Choose 4, 5, 6, 8, 9,
            NicLteV2x | **.lte.bandwidth = 30MHz           | Choose 10MHz or 20MHz.
            NicLteV2x | **.lte.reservationPeriod = 30ms    | Choose 20ms, 50ms, or 100ms to 1000ms
            NicLteV2x | **.lte.reservationPeriod = 0ms     | Choose 20ms, 50ms, or 100ms to 1000ms
            NicLteV2x | **.lte.otherPeriods = "20 40"      | Choose 20ms, 50ms, or 100ms to 1000ms
            NicLteV2x | **.lte.t2 = 10ms                   | Give 20ms to 100ms.
            NicLteV2x | **.lte.transmissions = 3           | Give 1 to 2.
            NicLteV2x | **.lte.rsrpThreshold = "-110 -100" | a number from -200 to 100 for each pair
            NicLteV2x | **.lte.congestionControl = "on"    | Write "off", "etsi", or
            NicLteV2x | **.lte.errorTable = "a"            | Name it in errorCurve.
            NicNrV2x  | **.nr.subcarrierSpacing = 60kHz    | the pool takes 12 resource blocks, and 10 MHz have 11
            NicNrV2x  | **.nr.subcarrierSpacing = 120kHz   | Choose 15kHz, 30kHz or 60kHz.
            NicNrV2x  | **.nr.reservationPeriod = 150ms    | Choose 1ms to 99ms, 100ms to 1000ms
            NicNrV2x  | **.nr.reservationPeriod = 2.5ms    | Choose 1ms to 99ms, 100ms to 1000ms
            NicNrV2x  | **.nr.referenceSymbols = 4         | Include 2, or give a subchannelSize of 20 or more.
            NicNrV2x  | **.nr.referenceSymbols = "2 5"     | Choose 2, 3 or 4, or several
            NicNrV2x  | **.nr.referenceSymbols = ""        | Choose 2, 3 or 4, or several
            NicNrV2x  | **.nr.t1 = 6                       | Give 1 to 5.
            NicNrV2x  | **.nr.t2 = 101ms                   | Give 0.5ms to 100ms.
            NicNrV2x  | **.nr.candidatePercent = 30        | Choose 20, 35 or 50.
            """)
    void aBadValueIsToldWithItsLineAndWhatWouldDo(String type, String line, String message) {
        assertThatThrownBy(() -> settings(type, line))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("a.ini:1")
                .hasMessageContaining(message);
    }

    @Test
    void aLargePacketIsToldTheSchemeThatCarriesIt() {
        SidelinkSettings lte = settings(LTE, "**.lte.mcs = 4");

        assertThat(lte.tooLarge().apply(8 * 1000))
                .hasMessageContaining("a.ini:1")
                .hasMessageContaining("Set *.node[*].nic.lte.mcs to 10 or more, or send 437 bytes at most.");
        assertThat(lte.tooLarge().apply(8 * 3000)).hasMessageContaining("No MCS carries it.");
    }

    @Test
    void keysOfAnAbsentNicAreNeitherCheckedNorCalledUsed() {
        assertThat(folder.load("**.nic.lte.mcs = 99", "**.mcs = \"x\"").keys())
                .extracting(KeyUse::status)
                .startsWith(KeyUse.Status.IGNORED, KeyUse.Status.UNKNOWN);
        assertThat(folder.load("**.mac1609_4.txPower = 1mW", "**.txPower = 2mW", "**.nicType = \"NicNrV2x\"")
                        .keys())
                .extracting(KeyUse::status)
                .startsWith(KeyUse.Status.IGNORED, KeyUse.Status.USED);
    }

    private ErrorCurve curve(String content, String table) {
        folder.write("curve.csv", content.replace('/', '\n'));
        String choice = table.isEmpty() ? "" : "**.errorTable = \"" + table + "\"";
        return Objects.requireNonNull(
                settings(LTE, "**.errorCurve = \"curve.csv\"", choice).dataCurve());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sinr_db,bler/-2,1/4,0.25/",
                "\ufeff\"BLER\", \"SNR_dB\"\r/0.25, 4\r/1, -2\r/,\r/",
                "# by hand/-2;1/4,0;2,5E-01",
                "\u22122\t1/4\t.25",
                "-2   1/ 4 0.25",
                "sep=;/SINR (dB);BLER/-2;1/4;0,25",
                "sinr_db;bler/-2;1/4;0.25",
                "\"SINR/(dB)\",bler,note/-2,1,\"a \"\"b\"\",//c\"/4,0.25,5\" mast",
                "Link level results,/,/sinr_db,bler,/-2,1,/4,0.25,",
                "table,x_kind,x_db,bler,source/a,sinr_db,-2,1,\"A, B\"/a,sinr_db,4,0.25,"
            })
    void aCurveIsTheSameHoweverItIsSaved(String content) {
        assertThat(curve(content, "").errorRate(Decibels.toFactor(2))).isCloseTo(0.5, within(1e-12));
    }

    @Test
    void aTableIsChosenByName() {
        assertThat(curve("table,sinr_db,bler/a,0,1/a,1,1/b,0,0.5/b,1,0.25", "b").errorRate(100))
                .isEqualTo(0.25);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sinr,bler/0,1/1,0                  | curve.csv:1 | sinr_db or snr_db or x_db
            sinr_db,bler/0,100/1,0             | curve.csv:2 | not a percentage
            sinr_db,bler/0,1//1,NaN            | curve.csv:4 | is not a number
            sinr_db,bler/0,1/#VALUE!,0.5/2,0   | curve.csv:3 | is not a number
            sinr_db,bler/0,1/####,0.5/2,0      | curve.csv:3 | is not a number
            sinr_db,bler/0,1/1                 | curve.csv:3 | 1 cells, not 2
            sinr_db,bler,n/0,1,"a/b"/x,0,c     | curve.csv:4 | is not a number
            sinr_db,bler,n/0,1,"a/1,0,"b"      | curve.csv:2 | quotes of this line
            0,1/0.0,0.5                        | curve.csv:2 | already
            0,1/"1,0                           | curve.csv:2 | quotes
            x_kind,x_db,bler/ebn0,0,1/ebn0,1,0 | curve.csv:2 | over sinr_db
            0,0/1,1                            | a.ini:1     | lost, not received
            sinr_db,bler                       | a.ini:1     | two points
            table,x_db,per/a,0,1/b,1,0         | a.ini:1     | errorTable to one of a, b.
            """)
    void aMalformedCurveIsToldWithItsLine(String content, String where, String message) {
        assertThatThrownBy(() -> curve(content, ""))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(where)
                .hasMessageContaining(message);
    }
}
