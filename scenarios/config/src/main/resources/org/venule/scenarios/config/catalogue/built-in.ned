// The types that a study may use without Veins' sources, and Venule's own. Only their names and structure are here.
// keys(MODULE) stands for the parameters that the catalogue has for that module. A package holds until the next.
import org.car2x.veins.**;

package org.car2x.veins.base.connectionManager;
simple ConnectionManager { keys(connectionManager) }

package org.car2x.veins.base.modules;
moduleinterface IBaseApplLayer {}
moduleinterface ITrafficLightApplLayer extends IBaseApplLayer {}
moduleinterface ITrafficLightLogic {}
moduleinterface IMobility {}
moduleinterface IWirelessMac {}
simple BaseWorldUtility { keys(world) }
simple BaseMobility like IMobility { keys(mobility) }
simple BaseLayer { bool notAffectedByHostState; }
simple BaseMacLayer extends BaseLayer like IWirelessMac { @class(BaseMacLayer); int headerLength @unit(bit); string address; }

package org.car2x.veins.base.phyLayer;
moduleinterface IWirelessPhy {}
simple BasePhyLayer like IWirelessPhy { keys(nic.phy80211p) }

package org.car2x.veins.modules.application.ieee80211p;
simple DemoBaseApplLayer like IBaseApplLayer { keys(appl) }
simple BaseWaveApplLayer extends DemoBaseApplLayer {}

package org.car2x.veins.modules.application.traci;
simple MyVeinsApp extends DemoBaseApplLayer { @class(MyVeinsApp); }
simple TraCIDemo11p extends DemoBaseApplLayer { @class(TraCIDemo11p); }
simple TraCIDemoRSU11p extends DemoBaseApplLayer { @class(TraCIDemoRSU11p); }
simple TraCIDemoTrafficLightApp extends DemoBaseApplLayer like ITrafficLightApplLayer {
    @class(TraCIDemoTrafficLightApp);
}

package org.car2x.veins.modules.mac.ieee80211p;
simple Mac1609_4 extends BaseMacLayer { @class(Mac1609_4); keys(nic.mac1609_4) }

package org.car2x.veins.modules.phy;
simple PhyLayer80211p extends BasePhyLayer { @class(PhyLayer80211p); }

package org.car2x.veins.modules.nic;
moduleinterface INic80211p {}
module Nic80211p like INic80211p {
    keys(nic)
    submodules:
        phy80211p: PhyLayer80211p;
        mac1609_4: Mac1609_4;
}

package org.car2x.veins.modules.mobility;
simple LinearMobility extends BaseMobility {
    @class(LinearMobility);
    double speed @unit(mps); double angle @unit(deg); double acceleration @unit(mpss); double updateInterval @unit(s);
}

package org.car2x.veins.modules.mobility.traci;
simple TraCIMobility extends BaseMobility { @class(TraCIMobility); keys(veinsmobility) }
simple TraCIScenarioManager { keys(manager) }
simple TraCIScenarioManagerForker extends TraCIScenarioManager { @class(TraCIScenarioManagerForker); }
simple TraCIScenarioManagerLaunchd extends TraCIScenarioManager { @class(TraCIScenarioManagerLaunchd); }
simple TraCIVehicleInserter { int numVehicles = default(0); bool useRouteDistributions; int vehicleRngIndex; }
simple TraCIScreenRecorder {
    string dirname; string filenameTemplate; string viewName;
    double start @unit(s); double interval @unit(s); double stop @unit(s);
}

package org.car2x.veins.modules.obstacle;
simple ObstacleControl { keys(obstacles) }
simple VehicleObstacleControl { keys(vehicleObstacles) }

package org.car2x.veins.modules.world.annotations;
simple AnnotationManager { keys(annotations) }
simple AnnotationDummy {}

package org.car2x.veins.modules.world.traci.trafficLight;
simple TraCITrafficLightInterface {}

package org.car2x.veins.modules.world.traci.trafficLight.logics;
simple TraCITrafficLightSimpleLogic like ITrafficLightLogic {}

package org.car2x.veins.visualizer.roads;
simple RoadsCanvasVisualizer { keys(roadsCanvasVisualizer) }
simple RoadsOsgVisualizer { bool enabled; string lineColor; double lineWidth; }

package org.car2x.veins.nodes;
module Car {
    string applType; string nicType = default("Nic80211p"); string veinsmobilityType = default("TraCIMobility");
    gates:
        input veinsradioIn;
    submodules:
        appl: <applType> like IBaseApplLayer;
        nic: <nicType> like INic80211p;
        veinsmobility: <veinsmobilityType> like IMobility;
}
module RSU {
    string applType; string nicType = default("Nic80211p");
    gates:
        input veinsradioIn;
    submodules:
        appl: <applType> like IBaseApplLayer;
        nic: <nicType> like INic80211p;
        mobility: BaseMobility;
}
module TrafficLight {
    string applType; string nicType = default("Nic80211p"); string logicType; string externalId;
    gates:
        input veinsradioIn;
    submodules:
        appl: <applType> like ITrafficLightApplLayer;
        nic: <nicType> like INic80211p;
        mobility: BaseMobility;
        tlInterface: TraCITrafficLightInterface;
        logic: <logicType> like ITrafficLightLogic;
}
network Scenario {
    double playgroundSizeX @unit(m); double playgroundSizeY @unit(m); double playgroundSizeZ @unit(m);
    submodules:
        obstacles: ObstacleControl;
        annotations: AnnotationManager;
        connectionManager: ConnectionManager;
        world: BaseWorldUtility;
        manager: TraCIScenarioManagerLaunchd;
        roadsCanvasVisualizer: RoadsCanvasVisualizer;
        node[0]: Car;
    connections allowunconnected:
}

package org.venule.nodes;
module Person extends Car {}
module WiredRSU extends RSU {
    gates:
        inout port[];
}
module Server {
    string applType;
    gates:
        inout port[];
    submodules:
        appl: <applType> like IBaseApplLayer;
}
simple BaseStation {
    keys(gnb)
    gates:
        inout port[];
}
channel JitterChannel extends ned.DatarateChannel { double jitter @unit(s) = default(0s); }
