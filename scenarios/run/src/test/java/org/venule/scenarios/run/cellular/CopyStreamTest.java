package org.venule.scenarios.run.cellular;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.venule.core.units.Time;
import org.venule.phy.cellular.packets.CopyFate;
import org.venule.phy.cellular.packets.CopyId;
import org.venule.phy.cellular.packets.CopyStep;
import org.venule.phy.cellular.packets.Ledger;

/** Holds what the nodes tell their watchers against the books. */
class CopyStreamTest {
    @TempDir
    Path folder;

    @Test
    void eachCopyHasOneFateAndTheFatesAreThoseOfTheTotals() throws IOException {
        Set<CopyStep> steps = EnumSet.noneOf(CopyStep.class);
        for (LossyRoad road : LossyRoad.values()) {
            audit(road.write(Files.createDirectory(folder.resolve(road.name()))))
                    .seen
                    .forEach(seen -> steps.add(seen.entry().step()));
        }

        assertThat(steps).containsExactly(CopyStep.values());
    }

    /** A site tells a terminal of a block a microsecond before that gets it. The second run's steps fall in between. */
    @Test
    void whatIsAboutToReachATerminalAsItLeavesHasItsFateThere() throws IOException {
        String keys = "*.cellular.fixedErrorRate = 0\n*.cellular.queueSize = 100\n*.server[*].appl.interval = 0.5ms"
                + "\n**.appl.bytes = 20\n*.node[*].appl.to = \"\"\n*.cellular.hysteresis = 30dB";
        long arrival = audit(LossyRoad.BUSY.write(folder, keys))
                .with(CopyStep.DELIVERED)
                .get(0)
                .entry()
                .time();
        long firstStep = arrival % (Time.MILLISECOND / 2) - Time.MICROSECOND / 2;

        BookWatcher books = audit(LossyRoad.BUSY.write(folder, keys, "*.manager.firstStepAt = " + firstStep + "ps"));

        assertThat(books.with(CopyStep.RECIPIENT_LEFT))
                .filteredOn(seen -> seen.node().equals("node[3]"))
                .extracting(seen -> books.names.get(seen.entry().copy().origin()))
                .containsExactlyInAnyOrder("server[0]", "server[1]");
    }

    private static BookWatcher audit(Path ini) {
        BookWatcher books = new BookWatcher();
        CellRun run = CellRun.of(ini, books);
        Set<CopyId> offered = new HashSet<>();
        Set<CopyId> open = new HashSet<>();
        Map<CopyFate, Integer> fates = new EnumMap<>(CopyFate.class);
        for (BookWatcher.Seen seen : books.seen) {
            CopyId copy = seen.entry().copy();
            CopyStep step = seen.entry().step();
            boolean isInOrder = step == CopyStep.OFFERED ? offered.add(copy) && open.add(copy) : open.contains(copy);
            assertThat(isInOrder).as("%s", seen).isTrue();
            if (step.fate != null) {
                open.remove(copy);
                fates.merge(step.fate, 1, Integer::sum);
            }
        }
        assertThat(run.total(Ledger.OFFERED)).isEqualTo(offered.size());
        assertThat(run.total(Ledger.UNDER_WAY)).isEqualTo(open.size());
        for (CopyFate fate : CopyFate.values()) {
            assertThat(run.total(fate)).as(fate.scalar).isEqualTo((double) fates.getOrDefault(fate, 0));
        }
        CellRun unwatched = CellRun.of(ini);
        assertThat(unwatched.result().fingerprint()).isEqualTo(run.result().fingerprint());
        assertThat(unwatched.totals()).isEqualTo(run.totals());
        return books;
    }
}
