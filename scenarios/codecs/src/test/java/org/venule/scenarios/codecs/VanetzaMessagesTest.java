package org.venule.scenarios.codecs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class VanetzaMessagesTest {
    @Test
    void whatVanetzaHasEncodedIsReadToItsValues() throws IOException {
        assertThat(VanetzaMessages.stored())
                .hasSize(84)
                .allSatisfy(sample -> VanetzaMessages.assertSame(sample.decoded(), sample.values()));
    }
}
