package org.venule.scenarios.config.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ObstacleKeyTest {
    @Test
    void aModelsOwnTableThatNoKeyNamesIsReported(@TempDir Path path) {
        ScenarioFolder folder = new ScenarioFolder(path);
        folder.write("config.xml", """
                <root><AnalogueModel type='SimplePathlossModel'/>
                <AnalogueModel type='SimpleObstacleShadowing'>
                <obstacles><type id='building' db-per-cut='1' db-per-meter='0'/></obstacles></AnalogueModel></root>""");
        String models = "**.analogueModels = xmldoc(\"config.xml\")";

        assertThat(folder.load(models).warnings())
                .singleElement()
                .asString()
                .contains("config.xml:2", "<obstacles> has no effect");
        assertThat(folder.load(models, "*.obstacles.obstacles = xmldoc(\"config.xml\", \"//obstacles\")")
                        .warnings())
                .isEmpty();
    }
}
