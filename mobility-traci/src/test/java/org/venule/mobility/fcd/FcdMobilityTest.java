package org.venule.mobility.fcd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.venule.core.units.Time.SECOND;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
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
                                    new Vehicle.Type("bus", 18, 2.5, 3.4, "bus"),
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
            """)
    void faultsAreNamedOnOpening(String good, String bad, String message) {
        assertThatThrownBy(() -> open(FCD.replace(good, bad)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    private static String steps(String header, String... steps) {
        StringBuilder text = new StringBuilder("<fcd-export>" + header);
        for (String step : steps) {
            String[] parts = step.split(" ");
            text.append("<timestep time='%s'><vehicle id='%s' x='%s' y='%s' angle='90' speed='20' type='t'/></timestep>"
                    .formatted((Object[]) parts));
        }
        return text + "</fcd-export>";
    }

    private static String idsBySecond(FcdMobility fcd) {
        return LongStream.rangeClosed(0, fcd.lastTime() / SECOND)
                .mapToObj(second -> fcd.step(second * SECOND, List.of()).vehicles())
                .map(vehicles -> vehicles.isEmpty() ? "-" : vehicles.get(0).id())
                .collect(Collectors.joining());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <!-- <fcd-output.skip-empty value="true"/> -->                                       | a | aa--a
            <metadata><fcd-output.skip-empty value='1'/><end value='0:00:07'/></metadata>        | a | aa--a--
            ``                                                                                   | b | aa--b
            ``                                                                                   | a | aaaaa
            """)
    void skippedStepsAreEmpty(String header, String last, String ids) {
        assertThat(idsBySecond(open(steps(header, "0 a 0 0", "1 a 20 0", "4 " + last + " 80 0"))))
                .isEqualTo(ids);
    }

    /** On its central meridian, UTM puts 48° N at 5,316,300.22 m. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <!-- <fcd-output.utm value="true"/> -->                 | 500000 5316300.22 | 500020 5316300.22
            ``                                                      | 500000 5316300.22 | 500020 5316300.22
            <metadata><fcd-output.geo value='true'/></metadata>     | 9 48              | 9 48
            ``                                                      | 9 48              | 9.000268 48
            ``                                                      | 100 300.22        | 120 300.22
            """)
    void coordinatesAreBroughtOntoTheMap(String header, String first, String second) throws IOException {
        Path net = Files.writeString(folder.resolve("net.xml"), """
                <net><metadata/><location netOffset='-499900,-5316000' convBoundary='0,0,900,900'
                projParameter='+proj=utm +zone=32 +ellps=WGS84 +datum=WGS84 +units=m +no_defs'/></net>""");
        Path file = Files.writeString(folder.resolve("f.xml"), steps(header, "0 a " + first, "1 a " + second));
        try (FcdMobility fcd = FcdMobility.open(file, net, List.of())) {
            Vehicle vehicle = fcd.step(0, List.of()).vehicles().get(0);
            assertThat(new double[] {vehicle.x(), vehicle.y()})
                    .containsExactly(new double[] {100, 300.22}, within(1e-6));
        }
    }

    @Test
    void degreesNeedNoNetwork() {
        FcdMobility fcd = open(steps("", "0 a 9 48", "1 a 9.000268 48"));
        assertThat(fcd.step(SECOND, List.of()).vehicles().get(0).x()).isEqualTo(20);
        assertThat(fcd.bounds()).isEqualTo(new Bounds(0, 0, 20, 0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1.28.0 | refId='bus' width='2' | 18    | 2   | 3.4 | bus
            1.15.0 | refId='bus' width='2' | 5     | 2   | 1.5 | passenger
            1.20.0 | vClass='scooter'      | 1.2   | 0.5 | 1.7 | scooter
            1.20.0 | vClass='subway'       | 109.5 | 3   | 3.6 | subway
            """)
    void sizesAreThoseOfTheSumoThatWroteTheFile(
            String version, String type, double length, double width, double height, String vehicleClass)
            throws IOException {
        Path types = Files.writeString(
                folder.resolve("r.xml"),
                "<routes><vType id='bus' vClass='bus' length='18'/><vType id='t' " + type + "/></routes>");
        String header = "<!-- generated by Eclipse SUMO sumo Version " + version + " -->";
        Path file = Files.writeString(folder.resolve("f.xml"), steps(header, "0 a 0 0"));
        try (FcdMobility fcd = FcdMobility.open(file, null, List.of(types))) {
            assertThat(fcd.step(0, List.of()).vehicles().get(0).type())
                    .isEqualTo(new Vehicle.Type("t", length, width, height, vehicleClass));
        }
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
        assertThatThrownBy(() -> new VehicleTypes(List.of(routes), true, one))
                .hasMessageContaining("r.xml:2: there are 2 or more vehicle types");
        XmlStream xml = XmlStream.open(Files.writeString(folder.resolve("f.xml"), FCD));
        try (FcdReader reader = new FcdReader(xml, new VehicleTypes(List.of(), true, one)::get, FcdFrame.MAP, one)) {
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
