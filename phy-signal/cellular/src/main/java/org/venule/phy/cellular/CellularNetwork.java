package org.venule.phy.cellular;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.venule.core.event.Simulation;
import org.venule.core.event.Unit;
import org.venule.core.nic.Nic;
import org.venule.core.nic.NicContext;
import org.venule.core.wire.WireSettings;
import org.venule.phy.cellular.air.Air;
import org.venule.phy.cellular.air.AirModel;
import org.venule.phy.cellular.air.RadioConnection;
import org.venule.phy.cellular.air.SharedCarrier;
import org.venule.phy.cellular.channel.Cell;
import org.venule.phy.cellular.channel.CellBudget;
import org.venule.phy.cellular.channel.CellLayout;
import org.venule.phy.cellular.channel.TerminalLinks;
import org.venule.phy.cellular.mac.RadioInterface;
import org.venule.phy.medium.FateStream;
import org.venule.phy.medium.Medium;
import org.venule.phy.medium.NodeRadios;
import org.venule.phy.medium.ParallelStrategy;
import org.venule.phy.medium.RadioNetwork;
import org.venule.phy.medium.SnapshotBuilder;

/** The cellular network of one run. Apart from those of its view, its methods are for global events. */
public final class CellularNetwork implements RadioNetwork, CellularView {
    private final CellularSettings settings;
    private final CellLayout layout;
    private final RadioInterface radio;
    private final TerminalRegister register = new TerminalRegister();
    private final List<BaseStation> stations = new ArrayList<>();
    private final Int2ObjectMap<BaseStation> stationsByAddress = new Int2ObjectOpenHashMap<>();
    private final Int2ObjectMap<ServerLink> servers = new Int2ObjectOpenHashMap<>();
    private final CellSelection selection;
    private final SharedCarrier carrier;
    private final Air air;

    /** Adds the unit of the air to the simulation. The network works once it has been added to the medium. */
    public CellularNetwork(
            CellularSettings settings,
            CellLayout layout,
            Simulation simulation,
            long seed,
            Medium medium,
            ParallelStrategy strategy) {
        this.settings = settings;
        this.layout = layout;
        AirModel model =
                AirModel.of(layout, settings.mac().processing(), settings.mac().powerControl(), seed);
        Unit unit = simulation.addUnit("air");
        simulation.linkToAll(unit, Nic.LEAST_DELAY);
        carrier = new SharedCarrier(model, unit, seed, medium, strategy);
        air = new Air(unit, model, carrier);
        unit.onMessage(air);
        radio = new RadioInterface(settings.mac(), model, unit.id(), seed);
        selection = new CellSelection(settings.cellChange(), layout, register, stations, simulation);
    }

    /**
     * Makes the NIC of the layout's next site.
     *
     * @param firstStepAt the blocks before the first mobility step do not count
     */
    public Nic addBaseStation(NicContext context, NodeRadios radios, long firstStepAt) {
        List<Cell> cells = layout.cellsOf(stations.size());
        cells.forEach(cell -> carrier.addCell(cell, context.unit().id()));
        radios.takeCopies(context);
        BaseStation station =
                new BaseStation(context, radios.fates(), radio, cells, register, settings.core(), firstStepAt);
        stations.add(station);
        stationsByAddress.put(station.address(), station);
        return station;
    }

    /** Makes the NIC of a node that is wired to base stations. */
    public Nic addServer(NicContext context, FateStream fates) {
        ServerLink server = new ServerLink(context, fates, register);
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
    RadioNetwork.Radio enrol(Terminal terminal) {
        terminal.join(radio, settings.carrier().slotLength());
        Subscriber subscriber = new Subscriber(terminal, this::leave);
        register.subscribers.put(subscriber.address(), subscriber);
        return subscriber;
    }

    private void leave(Subscriber subscriber) {
        register.subscribers.remove(subscriber.address());
        selection.leave(subscriber);
    }

    @Override
    public void step(SnapshotBuilder next) {
        selection.step();
        air.step(
                next,
                () -> register.subscribers.values().stream()
                        .map(Subscriber::asStation)
                        .toList());
    }

    @Override
    public FateStream emissions() {
        return carrier.fates();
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
