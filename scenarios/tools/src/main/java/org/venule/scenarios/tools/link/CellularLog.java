package org.venule.scenarios.tools.link;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.venule.core.failure.InputException;
import org.venule.core.mobility.Mobility;
import org.venule.core.mobility.Outline;
import org.venule.core.mobility.Traffic;
import org.venule.core.node.SimulatedNode;
import org.venule.phy.cellular.CellularView;
import org.venule.phy.cellular.Terminal;
import org.venule.phy.cellular.UuNic;
import org.venule.phy.cellular.channel.Cell;
import org.venule.phy.cellular.channel.Site;
import org.venule.phy.medium.FateStream;
import org.venule.phy.propagation.Snapshot;
import org.venule.scenarios.config.plan.RunPlan;
import org.venule.scenarios.run.assembly.RunObserver;

/**
 * Notes, within a span of time, where each terminal is and which cell serves it. It notes nothing in a run without
 * cells. For the sequential kernel.
 */
final class CellularLog implements RunObserver {
    /** A node with the cellular NIC: a terminal, a base station or a server. */
    record Member(int address, FrameLog.NodeName name, boolean isTerminal) {}

    /** A terminal's antenna at a mobility step. */
    record Attachment(
            long time,
            double x,
            double y,
            double heightMeters,
            double powerMw,
            @Nullable Cell cell) {}

    private final InspectionPlan plan;
    private final long from;
    private final long to;
    private final Map<Integer, Member> members = new LinkedHashMap<>();
    private final Map<Integer, SimulatedNode> terminals = new HashMap<>();
    private final NavigableMap<Long, Map<Integer, Attachment>> steps = new TreeMap<>();

    private List<Outline> outlines = List.of();
    private @Nullable CellularView view;

    /** The last step before {@code from} is kept too. */
    CellularLog(InspectionPlan plan, long from, long to) {
        this.plan = plan;
        this.from = from;
        this.to = to;
    }

    CellularView view() {
        return Objects.requireNonNull(view);
    }

    List<Outline> outlines() {
        return outlines;
    }

    boolean isCalled(int address, String name) {
        Member member = members.get(address);
        return member != null && member.name.isCalled(name);
    }

    String nameOf(int address) {
        Member member = members.get(address);
        return member == null ? "the address " + address : member.name.name();
    }

    boolean isServer(Member member) {
        return !member.isTerminal && siteOf(member).isEmpty();
    }

    List<Member> servers() {
        return members.values().stream().filter(this::isServer).toList();
    }

    Member memberAt(int address) {
        return Objects.requireNonNull(members.get(address));
    }

    Optional<Member> find(@Nullable String name) {
        return members.values().stream()
                .filter(each -> name != null && each.name.isCalled(name))
                .reduce((earlier, later) -> later);
    }

    /** @throws InputException if no node of that name has had the NIC */
    Member require(String name, String option) {
        return find(name)
                .orElseThrow(() -> new InputException(
                        option,
                        name + " is no node with the NIC " + UuNic.NAME,
                        "Name a vehicle that has it, a base station such as gnb[0], or a server."));
    }

    Optional<Site> siteOf(Member member) {
        return view().layout().sites().stream()
                .filter(site -> site.name().equals(member.name.name()))
                .findFirst();
    }

    /** Whether the cellular NIC is meant, if the user has named this one or none. */
    boolean isMeant(String node, @Nullable String nic) {
        return nic != null
                ? view != null && nic.equals(UuNic.NAME)
                : find(node)
                        .filter(each -> !each.isTerminal || isFirstNicOf(each))
                        .isPresent();
    }

    private boolean isFirstNicOf(Member terminal) {
        return plan.planOf(terminal.name.name()).nics().get(0).type() instanceof UuNic;
    }

    /** At the last step up to that time. It is empty for a node that is no terminal, or is not there. */
    Optional<Attachment> attachmentOf(Member member, long time) {
        return Optional.ofNullable(steps.floorEntry(time))
                .map(step -> step.getValue().get(member.address));
    }

    /** From the last step up to {@code start} to the first after {@code end}. */
    List<Attachment> attachmentsOf(Member member, long start, long end) {
        long first = Objects.requireNonNullElse(steps.floorKey(start), start);
        long last = Objects.requireNonNullElse(steps.higherKey(end), end);
        return steps.subMap(first, true, last, true).values().stream()
                .flatMap(step -> Stream.ofNullable(step.get(member.address)))
                .toList();
    }

    @Override
    public void opened(Mobility mobility) {
        outlines = mobility.outlines();
    }

    @Override
    public void hasCells(CellularView cells) {
        view = cells;
    }

    @Override
    public void starting(SimulatedNode node, FateStream stream) {
        if (!node.nicNames().contains(UuNic.NAME)) {
            return;
        }
        if (Terminal.isOn(node)) {
            terminals.put(node.address(), node);
        }
        Member member = new Member(node.address(), FrameLog.NodeName.of(node), terminals.containsKey(node.address()));
        members.put(node.address(), member);
    }

    @Override
    public void left(SimulatedNode node) {
        terminals.remove(node.address());
    }

    @Override
    public void stepped(Traffic traffic, Snapshot snapshot) {
        long time = snapshot.time();
        if (time <= from) {
            steps.clear();
        }
        if (view != null && time <= to) {
            Map<Integer, Attachment> step = new HashMap<>();
            terminals.forEach((address, node) -> step.put(address, attachment(node, time)));
            steps.put(time, step);
        }
    }

    private Attachment attachment(SimulatedNode node, long time) {
        RunPlan.NodePlan own = plan.planOf(node.name());
        double powerMw = own.nics().stream()
                .mapToDouble(nic -> nic.type() instanceof UuNic type ? type.powerMw() : 0)
                .sum();
        return new Attachment(
                time,
                node.pose().antennaX(),
                node.pose().antennaY(),
                own.node().mounting().antennaHeight(),
                powerMw,
                view().servingCell(node.address()).orElse(null));
    }
}
