package org.venule.benchmarks.models;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TopologyTest {
    private static int diameter(Topology topology) {
        return Arrays.stream(topology.hosts())
                .flatMap(from -> Arrays.stream(topology.hosts()).map(to -> topology.distancesFrom(from)[to]))
                .max()
                .orElseThrow();
    }

    private static Map<Integer, Long> nodesByDegree(Topology topology) {
        return IntStream.range(0, topology.nodes())
                .boxed()
                .collect(Collectors.groupingBy(node -> topology.neighbours(node).length, Collectors.counting()));
    }

    @Test
    void aFatTreeHasThePublishedShape() {
        assertThat(nodesByDegree(Topology.fatTree(8))).isEqualTo(Map.of(1, 128L, 8, 80L));
        assertThat(diameter(Topology.fatTree(4))).isEqualTo(6);
    }

    @Test
    void anEdgeSwitchSpreadsFlowsToOtherPodsOverAllItsUplinks() {
        Topology tree = Topology.fatTree(8);
        int edge = tree.neighbours(tree.hosts()[0])[0];
        int[] ports = tree.shortestPathPorts()[edge];
        assertThat(Integer.bitCount(ports[tree.hosts()[127]])).isEqualTo(4);
        assertThat(Integer.bitCount(ports[tree.hosts()[1]])).isEqualTo(1);
    }

    @Test
    void aTorusWrapsAround() {
        assertThat(nodesByDegree(Topology.torus(6))).isEqualTo(Map.of(4, 36L));
        assertThat(diameter(Topology.torus(6))).isEqualTo(6);
    }

    @Test
    void aBcubeJoinsAnyTwoHostsThroughTwoSwitches() {
        assertThat(nodesByDegree(Topology.bcube(8))).isEqualTo(Map.of(2, 64L, 8, 16L));
        assertThat(diameter(Topology.bcube(8))).isEqualTo(4);
    }
}
