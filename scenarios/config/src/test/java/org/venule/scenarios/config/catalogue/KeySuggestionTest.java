package org.venule.scenarios.config.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.venule.scenarios.config.settings.ScenarioFolder;

class KeySuggestionTest {
    @ParameterizedTest
    @CsvSource({
        "*.node[*].nic.phy80211p.loudness, No known key is like it.",
        "*.node[*].appl.colour, No known key is like it.",
        "*.node[*].appl.tao, No known key is like it.",
        "*.node[*].radio.temperature, No known key is like it.",
        "*.node[*].nic.lte.power, *.node[*].nic.lte.txPower.",
        "*.node[*].radio.power, *.node[*].nic.mac1609_4.txPower.",
        "*.manager.sede, *.manager.seed.",
        "*.car[*].nic.mac1609_4.txPower, *.node[*].nic.mac1609_4.txPower.",
        "*.manager.updateIntervall, *.manager.updateInterval."
    })
    void suggestsOnlyAKeyThatIsNear(String key, String advice, @TempDir Path path) {
        assertThat(new ScenarioFolder(path).load(key + " = 1").warnings())
                .singleElement()
                .asString()
                .endsWith(advice);
    }
}
