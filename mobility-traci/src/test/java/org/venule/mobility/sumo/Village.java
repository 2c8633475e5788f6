package org.venule.mobility.sumo;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A small SUMO scenario. The road ab has two lanes and ends at a traffic light at (200, 0). From there bc leads on to
 * cd, and be and ec make a detour to the north.
 */
record Village(Path folder) {
    static final String CAR = "<vehicle id='car' type='van' depart='0' route='direct'/>";

    static Village build(Path folder) throws IOException, InterruptedException {
        Files.writeString(folder.resolve("n.xml"), """
                <nodes><node id='a' x='0' y='0'/><node id='b' x='200' y='0' type='traffic_light'/>
                <node id='c' x='400' y='0'/><node id='d' x='600' y='0'/><node id='e' x='300' y='150'/></nodes>""");
        Files.writeString(folder.resolve("e.xml"), """
                <edges><edge id='ab' from='a' to='b' numLanes='2'/><edge id='bc' from='b' to='c'/>
                <edge id='cd' from='c' to='d'/><edge id='be' from='b' to='e'/>
                <edge id='ec' from='e' to='c'/></edges>""");
        String netconvert = SumoPrograms.require("netconvert").toString();
        Process process = new ProcessBuilder(netconvert, "-X", "never", "-n", "n.xml", "-e", "e.xml", "-o", "net.xml")
                .directory(folder.toFile())
                .start();
        assertThat(process.waitFor()).isZero();
        return new Village(folder);
    }

    /** Writes the scenario with these vehicles, and returns how to start it. */
    SumoLaunch with(String vehicles, String... arguments) throws IOException {
        Files.writeString(folder.resolve("routes.xml"), """
                <routes><vType id='van' length='6' width='2' height='2.5' sigma='0' speedDev='0'/>
                <route id='direct' edges='ab bc cd'/>""" + vehicles + "</routes>");
        String round = IntStream.range(0, 300).mapToObj(i -> i + "," + i % 7).collect(Collectors.joining(" "));
        Files.writeString(folder.resolve("shapes.xml"), """
                <additional><poly id='Rathaus_Süd' type='building' shape='0,10 10.25,10 10,20'/>
                <poly id='lake' type='water' shape='%s'/></additional>""".formatted(round));
        Path config = Files.writeString(folder.resolve("the vïllage.sumocfg"), """
                <configuration><net-file value='net.xml'/><route-files value='routes.xml'/>
                <additional-files value='shapes.xml'/><step-length value='0.1'/>
                <xml-validation value='never'/></configuration>""");
        return SumoLaunch.of(config, 0).withArguments(List.of(arguments));
    }

    SumoMobility start(String vehicles, String... arguments) throws IOException {
        return SumoMobility.start(with(vehicles, arguments));
    }
}
