package org.venule.scenarios.config.settings;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.venule.core.failure.InputException;

class PlatoonCheckTest {
    private static final String TYPES = """
            <routes><vType id='auto' carFollowModel='CC' lanesCount='2' actionStepLength='0.019'/>
            <vType id='human'/>
            <vType id='slow' carFollowModel='CC' lanesCount='2' actionStepLength='0.02'/>
            <vTypeDistribution id='mixed' vTypes='auto human'/>
            <vTypeDistribution id='fleet'>
              <vType id='nested'><carFollowing-CC lanesCount='2'/></vType>
            </vTypeDistribution>
            <vType id='unused'/>
            """;

    private final ScenarioFolder folder;

    PlatoonCheckTest(@TempDir Path path) {
        folder = new ScenarioFolder(path);
    }

    /** @param lines separated by semicolons */
    private Scenario load(String types, String option, String lines) {
        StringBuilder routes = new StringBuilder(TYPES);
        for (String type : types.split(" ")) {
            routes.append(type.equals("none") ? "<trip/>" : "<flow type='" + type + "'/>");
        }
        folder.write("b.rou.xml", routes + "</routes>");
        folder.write(
                "b.sumocfg", "<configuration><route-files value='b.rou.xml'/><step-length v='0.01'/></configuration>");
        return folder.load(
                lines.replace(';', '\n'),
                "*.manager.configFile = \"b.sumocfg\"",
                "*.manager.commandLine = \"$command " + option + "\"",
                "*.manager.updateInterval = 0.1s",
                "*.node[*].applType = \"PlatoonService\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            auto fleet | '' | ''
            auto human | '' | *.manager.moduleName = "auto=node *=other"
            auto human | '' | *.manager.moduleType = "human=0 *=org.car2x.veins.nodes.Car"
            mixed      | '' | *.node[3..].applType = "MyVeinsApp"
            none human | --carfollow.model CC | ''
            human      | --step-length 1 | *.node[*].applType = "MyVeinsApp"
            """)
    void whatMayRunPasses(String types, String option, String lines) {
        assertThatCode(load(types, option, lines)::reviewInputFiles).doesNotThrowAnyException();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            auto human | '' | '' | b.rou.xml:2 | "human" has no cruise control
            mixed      | '' | '' | b.rou.xml:2 | "human" has no cruise control
            auto none  | '' | '' | b.sumocfg   | "DEFAULT_VEHTYPE" has no cruise control
            human      | '' | *.node[3..].applType = "MyVeinsApp" | b.rou.xml:2 | "human" has no cruise control
            slow       | '' | '' | b.rou.xml:3 | "slow" has an actionStepLength
            fleet      | --default.action-step-length=1 | '' | b.rou.xml:6 | "nested" has an actionStepLength
            auto       | --step-length 0.2 | '' | b.sumocfg | steps of 0.2 s are too coarse
            auto       | '' | *.manager.updateInterval = 0.2s | a.ini:1 | too coarse
            auto | '' | **.applType = "PlatoonService";*.rsu[0].mobility.* = 1 | a.ini:1 | only a vehicle
            """)
    void whatARunWouldRefuseIsRefusedWithItsPlace(
            String types, String option, String lines, String where, String problem) {
        assertThatThrownBy(load(types, option, lines)::reviewInputFiles)
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(where, problem);
    }
}
