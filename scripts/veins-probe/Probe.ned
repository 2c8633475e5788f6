import org.car2x.veins.base.connectionManager.ConnectionManager;
import org.car2x.veins.base.modules.BaseWorldUtility;
import org.car2x.veins.modules.application.ieee80211p.DemoBaseApplLayer;
import org.car2x.veins.modules.mac.ieee80211p.Mac1609_4;
import org.car2x.veins.modules.nic.INic80211p;
import org.car2x.veins.modules.obstacle.ObstacleControl;
import org.car2x.veins.modules.phy.PhyLayer80211p;
import org.car2x.veins.modules.world.annotations.AnnotationManager;
import org.car2x.veins.nodes.RSU;

simple Probe extends DemoBaseApplLayer
{
    @class(Probe);
    string steps = default("");
    double start @unit(s) = default(0.11s);
    bool listens = default(false);
    bool looks = default(false); // at the state of its radio
    bool finishesSlowly = default(false);
}

simple OwnMac extends Mac1609_4
{
    @class(OwnMac);
}

simple OwnConnectionManager extends ConnectionManager
{
    @class(OwnConnectionManager);
}

simple Filter
{
    gates:
        input in;
}

module FilteredNic like INic80211p
{
    parameters:
        string connectionManagerName = "connectionManager";
    gates:
        input upperLayerIn @loose;
        input upperControlIn @loose;
        input radioIn @loose;
        output upperLayerOut @loose;
        output upperControlOut @loose;
    submodules:
        phy80211p: PhyLayer80211p;
        mac1609_4: Mac1609_4;
        filter: Filter;
    connections allowunconnected:
        mac1609_4.lowerLayerOut --> filter.in;
}

network Field
{
    parameters:
        int nodes = default(2);
        int ownMacs = default(0);
    submodules:
        world: BaseWorldUtility;
        annotations: AnnotationManager;
        connectionManager: ConnectionManager;
        ownManager: OwnConnectionManager;
        obstacles: ObstacleControl;
        node[nodes]: RSU;
        own[ownMacs]: OwnMac;
    connections allowunconnected:
}
