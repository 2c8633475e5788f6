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
    @Test
    void aStudyPrintsWhatWentThroughTheCells() throws IOException {
        String car = "<vehicle id='0' x='0' y='0' angle='0' speed='0'/></timestep>";
        Files.writeString(
                folder.resolve("fcd.xml"),
                "<fcd-export><timestep time='1'>" + car + "<timestep time='2'>" + car + "</fcd-export>");
        Path ini = Files.writeString(folder.resolve("omnetpp.ini"), """
                sim-time-limit = 2s
                *.manager.fcdFile = "fcd.xml"
                *.node[*].nicType = "NicNrUu"
                *.node[*].appl.sendBeacons = true
                *.node[*].appl.beaconInterval = 0.1s
                *.gnb[0].x = 50m
                *.gnb[0].y = 50m
                """);

        Venule study = Venule.call("study", ini, "--out", folder.resolve("out")).expect(0);

        assertThat(study.out()).contains("through cells: 10.0 copies offered, 9.0 delivered");
        assertThat(folder.resolve("out/means.csv")).content().contains("CopiesUnderWay,,1,1,");
    }
}
