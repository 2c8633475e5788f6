package org.venule.mobility.fcd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.venule.core.units.Time.SECOND;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.venule.core.failure.InputException;
import org.venule.core.mobility.Bounds;
import org.venule.core.mobility.Vehicle;
import org.venule.mobility.Fuzzer;
import org.venule.mobility.limits.TrafficLimits;
import org.venule.mobility.xml.XmlStream;

class FcdMobilityTest {
    private static final String FCD = """
            <?xml version="1.0" encoding="UTF-8"?>
            <!-- generated -->
            <fcd-export>
              <timestep time="2.00">
                <vehicle id="b" x="10" y="20" angle="0" type="bus" speed="3" lane="main_street_1"/>
                <person id="p" x="0" y="0" angle="0" speed="1"/>
                <vehicle id="a" x="-5" y="7" angle="90" speed="30" edge="side"/>
              </timestep>
              <timestep time="00:00:03">
                <vehicle id="a" x="25" y="7" angle="90" speed="30" edge="side"/>
              </timestep>
              <timestep time="5"/>
            </fcd-export>
            """;

    @TempDir
    Path folder;

    private static FcdMobility open(byte[] bytes) {
        return new FcdMobility("f.xml", () -> XmlStream.of("f.xml", new ByteArrayInputStream(bytes)), null, List.of());
    }

    private static FcdMobility open(String text) {
        return open(text.getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void showsTheLatestTimeStep() throws IOException {
        Path types = Files.writeString(
                folder.resolve("r.xml"), "<routes><vType id='bus' vClass='bus' length='18'/></routes>");
        try (FcdMobility fcd =
                FcdMobility.open(Files.writeString(folder.resolve("f.xml"), FCD), null, List.of(types))) {
            assertThat(fcd.bounds()).isEqualTo(new Bounds(-5, 7, 25, 20));
            assertThat(List.of(fcd.firstTime(), fcd.lastTime())).containsExactly(2 * SECOND, 5 * SECOND);
            assertThat(fcd.step(SECOND, List.of()).vehicles()).isEmpty();
            assertThat(fcd.step(2 * SECOND, List.of()).vehicles())
                    .containsExactly(
                            new Vehicle(
                                    "a",
                                    new Vehicle.Type("DEFAULT_VEHTYPE", 5, 1.8, 1.5),
                                    -5,
                                    7,
                                    0,
                                    30,
                                    "side",
                                    -1,
                                    false),
                            new Vehicle(
                                    "b",
                                    new Vehicle.Type("bus", 18, 2.5, 3.4),
                                    10,
                                    20,
                                    Math.PI / 2,
                                    3,
                                    "main_street",
                                    1,
                                    false));
            assertThat(fcd.step(4 * SECOND, List.of()).vehicles())
                    .extracting(Vehicle::x)
                    .containsExactly(25.0);
            assertThat(fcd.step(5 * SECOND, List.of()).exhausted()).isTrue();
            assertThatThrownBy(() -> fcd.requireCovers("limit", SECOND, SECOND, 6 * SECOND))
                    .hasMessageContaining("ends at 5 s");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x="25"        | x="2,5"                       | f.xml:10: x is "2,5"
            time="5"      | time="2.5"                    | f.xml:12: the time 2.5 does not come after 3
            id="b"        | id="a"                        | f.xml:7: the vehicle "a" is in this time step twice
            speed="3"     | z="3"                         | f.xml:5: <vehicle> has no attribute "speed"
            </fcd-export> | <timestep                     | cannot be read as XML
            timestep      | interval                      | no <timestep>
            generated     | fcd-output.geo value="true" x | geographic
            x="25"        | x="-4.9997"                   | geographic
            """)
    void faultsAreNamedOnOpening(String good, String bad, String message) {
        assertThatThrownBy(() -> open(FCD.replace(good, bad)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void polygonsAreReadOnceAndOnlyOnDemand() throws IOException {
        Path shapes = Files.writeString(folder.resolve("p.xml"), "<a><poly id='p' geo='1' shape='11,49'/></a>");
        try (FcdMobility fcd =
                FcdMobility.open(Files.writeString(folder.resolve("f.xml"), FCD), null, List.of(shapes))) {
            assertThatThrownBy(fcd::outlines).hasMessageContaining("geographic");
            Files.writeString(shapes, "<a><poly id='p' shape='11,49'/></a>");
            assertThat(fcd.outlines()).hasSize(1).isSameAs(fcd.outlines());
        }
    }

    @Test
    void refusesTooManyVehiclesAndTypes() throws IOException {
        TrafficLimits one = new TrafficLimits(1, 0, 0);
        Path routes = Files.writeString(folder.resolve("r.xml"), "<routes><vType id='a'/>\n<vType id='b'/></routes>");
        assertThatThrownBy(() -> new VehicleTypes(List.of(routes), one))
                .hasMessageContaining("r.xml:2: there are 2 or more vehicle types");
        XmlStream xml = XmlStream.open(Files.writeString(folder.resolve("f.xml"), FCD));
        try (FcdReader reader = new FcdReader(xml, new VehicleTypes(List.of(), one), one)) {
            assertThatThrownBy(reader::readStep)
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("f.xml:7: there are 2 or more vehicles at once, and the limit is 1");
        }
    }

    @Test
    @Timeout(value = 1, unit = TimeUnit.DAYS)
    void fuzz() {
        Fuzzer.run(FCD.getBytes(StandardCharsets.UTF_8), damaged -> {
            try (FcdMobility fcd = open(damaged)) {
                fcd.step(fcd.lastTime(), List.of());
            }
        });
    }
}
