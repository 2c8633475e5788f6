package org.venule.scenarios.config.sumo;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.venule.scenarios.config.settings.Scenario;
import org.venule.scenarios.config.settings.ScenarioFolder;
import org.venule.scenarios.config.settings.ScenarioRequest;

class SumoInputTest {
    @Test
    void inputsAreWhatSumoReadsWithIncludesAndArguments(@TempDir Path path) {
        ScenarioFolder folder = new ScenarioFolder(path);
        Path config = folder.write("b.sumocfg", "<configuration><n>n.xml</n><a value='unused.xml'/></configuration>");
        Path outer = folder.write("outer.xml", "<additional><include href='inner.xml'/></additional>");
        Path inner = folder.write("inner.xml", "<additional/>");
        assertThat(folder.load("*.manager.commandLine = \"$command -c b.sumocfg -a outer.xml\"")
                        .inputFiles())
                .endsWith(config, path.resolve("n.xml"), outer, inner);
    }

    @Test
    void aBareConfigurationMayHaveAnyName(@TempDir Path path) {
        Path config = new ScenarioFolder(path)
                .write("${a} \"b\" #.sumocfg", "<configuration><net value='my%20roads.net.xml'/></configuration>");
        assertThat(Scenario.load(ScenarioRequest.of(config.toString(), null)).inputFiles())
                .containsExactly(config, path.resolve("my roads.net.xml"));
    }
}
