package org.venule.phy.cellular;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.venule.core.event.Simulation;
import org.venule.core.event.Unit;
import org.venule.core.nic.Nic;
import org.venule.core.nic.NicContext;
import org.venule.core.node.Pose;
import org.venule.core.wire.WireSettings;
import org.venule.phy.cellular.air.Air;
import org.venule.phy.cellular.air.AirModel;
import org.venule.phy.cellular.air.RadioConnection;
import org.venule.phy.cellular.channel.Cell;
import org.venule.phy.cellular.channel.CellBudget;
import org.venule.phy.cellular.channel.CellLayout;
import org.venule.phy.cellular.channel.TerminalLinks;
import org.venule.phy.cellular.mac.RadioInterface;
import org.venule.phy.medium.FateStream;

/** The cellular network of one run. Apart from those of its view, its methods are for global events. */
public final class CellularNetwork implements CellularView {
    private final CellularSettings settings;
    private final CellLayout layout;
    private final RadioInterface radio;
    private final TerminalRegister register = new TerminalRegister();
    private final List<BaseStation> stations = new ArrayList<>();
    private final Int2ObjectMap<BaseStation> stationsByAddress = new Int2ObjectOpenHashMap<>();
    private final Int2ObjectMap<ServerLink> servers = new Int2ObjectOpenHashMap<>();
    private final CellSelection selection;

    /** Adds the unit of the air to the simulation. */
    public CellularNetwork(CellularSettings settings, CellLayout layout, Simulation simulation, long seed) {
        this.settings = settings;
        this.layout = layout;
        AirModel model =
                AirModel.of(layout, settings.mac().processing(), settings.mac().powerControl(), seed);
        Unit air = simulation.addUnit("air");
        simulation.linkToAll(air, Nic.LEAST_DELAY);
        air.onMessage(new Air(air, model));
        radio = new RadioInterface(settings.mac(), model, air.id(), seed);
        selection = new CellSelection(settings.cellChange(), layout, register, stations, simulation);
    }

    /**
     * Makes the NIC of the layout's next site.
     *
     * @param firstStepAt the blocks before the first mobility step do not count
     */
    public Nic addBaseStation(NicContext context, FateStream fates, long firstStepAt) {
        BaseStation station = new BaseStation(
                context, fates, radio, layout.cellsOf(stations.size()), register, settings.core(), firstStepAt);
        stations.add(station);
        stationsByAddress.put(station.address(), station);
        return station;
    }

    /** Makes the NIC of a node that is wired to base stations. */
    public Nic addServer(NicContext context) {
        ServerLink server = new ServerLink(context, register);
        servers.put(context.unit().id(), server);
        return server;
    }

    /** Adds one direction of a wire, between two base stations or between one and a server. */
    public void connect(int from, int to, WireSettings wire) {
        BaseStation station = stationsByAddress.get(from);
        (station == null ? servers.get(from).backhaul : station.backhaul).connect(to, wire);
        if (station != null && servers.containsKey(to)) {
            register.gateways.putIfAbsent(to, from);
            station.firstServer = station.firstServer == TerminalRegister.NOBODY ? to : station.firstServer;
        }
    }

    /** Makes a terminal part of the network. It gets a cell at the next {@link #step}. */
    public void enrol(Terminal terminal, Supplier<Pose> pose, double antennaHeight) {
        terminal.join(radio, settings.carrier().slotLength());
        register.subscribers.put(terminal.unit.id(), new Subscriber(terminal, pose, antennaHeight));
    }

    /** A node is about to leave, whether it has a terminal or not. */
    public void leave(int address) {
        Subscriber subscriber = register.subscribers.remove(address);
        if (subscriber != null) {
            selection.leave(subscriber);
        }
    }

    /** The nodes have moved. */
    public void step() {
        selection.step();
    }

    @Override
    public CellularSettings settings() {
        return settings;
    }

    @Override
    public CellLayout layout() {
        return layout;
    }

    @Override
    public int addressOf(int site) {
        return stations.get(site).address();
    }

    @Override
    public Optional<Cell> servingCell(int address) {
        return Optional.ofNullable(register.connectionOf(address)).map(RadioConnection::cell);
    }

    @Override
    public List<CellBudget> budgetsOf(int address) {
        Subscriber subscriber = register.subscribers.get(address);
        if (subscriber == null || !subscriber.hasPlace()) {
            return List.of();
        }
        TerminalLinks links = subscriber.links();
        return layout.budgetsAt(links.x(), links.y(), links.heightMeters());
    }
}
