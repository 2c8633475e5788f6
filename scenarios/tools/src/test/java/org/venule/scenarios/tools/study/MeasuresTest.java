package org.venule.scenarios.tools.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.venule.scenarios.run.results.JsonObject;

class MeasuresTest {
    @Test
    void aScalarKeepsANameThatItsFileHadToGuard(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("scalars.csv"), "node,module,name,value\na,appl,'-x,1\nb,appl,'-x,3\n");

        JsonObject study = new JsonObject();
        Measures.condense(folder, study);

        assertThat(study.toString()).contains("\"scalars\":{\"mean(appl.-x)\":2,\"sum(appl.-x)\":4}");
    }

    @Test
    void theOnlyRadioNeedsNoNameBesideAWire(@TempDir Path folder) throws IOException {
        Files.writeString(
                folder.resolve("delivery-by-nic.csv"),
                "nic,distance_m,in_range,received,half_duplex,too_weak,noise,collision,frame_error\n"
                        + "Air,0,4,3,0,0,0,0,1\n");
        Files.writeString(
                folder.resolve("objects-by-message.csv"),
                "nic,message,distance_m,measure,value,n\nAir,Cpm,50,age_mean_s,0.25,9\n");
        JsonObject study = new JsonObject();
        Measures.condense(folder, study);
        String summary = """
                {"nics": {"Air": {"series": {"latency": {"p99": 0.5}}, "range90Meters": 75, "packets": {"dropped": 7}},
                          "port": {"means": {"latency": 0.125}}},
                 "series": {"appl.gap": {"min": 2, "max": null}},
                 "sumo": {"teleports": 1, "collidingVehicles": 4}, "study": %s}""".formatted(study);

        assertThat(Measures.of(JsonObject.parse(summary.getBytes(StandardCharsets.UTF_8))))
                .containsEntry(new Measures.Metric("frame_error", "0"), 0.25)
                .containsEntry(new Measures.Metric("age_mean_s[Cpm]", "50"), 0.25)
                .containsEntry(new Measures.Metric("latency:p99", ""), 0.5)
                .containsEntry(new Measures.Metric("latency(port)", ""), 0.125)
                .containsEntry(new Measures.Metric("range90Meters", ""), 75.0)
                .containsEntry(new Measures.Metric("packets.dropped", ""), 7.0)
                .containsEntry(new Measures.Metric("appl.gap:min", ""), 2.0)
                .containsEntry(new Measures.Metric("sumo.teleports", ""), 1.0)
                .containsEntry(new Measures.Metric("sumo.collidingVehicles", ""), 4.0)
                .doesNotContainKey(new Measures.Metric("appl.gap:max", ""));
    }
}
