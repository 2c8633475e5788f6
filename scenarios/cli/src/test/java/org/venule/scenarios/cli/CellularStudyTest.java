package org.venule.scenarios.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CellularStudyTest {
    @TempDir
    Path folder;

    /** A lone car sends ten beacons to the server, and the last is still under way at the end. */
    private Path loneCar() throws IOException {
        String car = "<vehicle id='0' x='0' y='0' angle='0' speed='0'/></timestep>";
        Files.writeString(
                folder.resolve("fcd.xml"),
                "<fcd-export><timestep time='1'>" + car + "<timestep time='2'>" + car + "</fcd-export>");
        return Files.writeString(folder.resolve("omnetpp.ini"), """
                sim-time-limit = 2s
                *.manager.fcdFile = "fcd.xml"
                *.node[*].nicType = "NicNrUu"
                *.node[*].appl.sendBeacons = true
                *.node[*].appl.beaconInterval = 0.1s
                *.gnb[0].x = 50m
                *.gnb[0].y = 50m
                """);
    }

    @Test
    void aCaptureOfTheMastHasTheBeaconsAndOneOfTheServerSaysWhyItHasNone() throws IOException {
        Venule run = Venule.call(
                        "run", loneCar(), "--pcap", "gnb[0]", "--pcap", "server[0]", "--out", folder.resolve("out"))
                .expect(0);

        assertThat(run.out()).containsPattern("Capture +(9|10) frames in .*gnb-0.pcap");
        assertThat(run.err()).contains("server[0] has only wires");
    }

    @Test
    void aStudyPrintsWhatWentThroughTheCells() throws IOException {
        Venule study =
                Venule.call("study", loneCar(), "--out", folder.resolve("out")).expect(0);

        assertThat(study.out())
                .contains("through cells: 10.0 copies offered, 9.0 delivered")
                .doesNotContain(" 0.0");
        assertThat(folder.resolve("out/means.csv")).content().contains("CopiesUnderWay,,1,1,");
    }
}
