// SPDX-License-Identifier: Apache-2.0
// Puts Venule's MAC and PHY in the place of Veins' when the library is loaded, and opens a session for each run.
#include "veins/base/connectionManager/ConnectionManager.h"

#include "../client/Interruption.h"
#include "Session.h"

namespace venule {

namespace {

#if OMNETPP_VERSION >= 0x0600
using omnetpp::internal::classes;
#endif

/** Comes before all other events, one of which may wait long for SUMO. */
class FirstEvent : public cEvent {
public:
    FirstEvent() : cEvent("Venule's first event")
    {
        setSchedulingPriority(std::numeric_limits<short>::min());
        setArrivalTime(simTime());
    }
    cEvent* dup() const override { return new FirstEvent(); }
    cObject* getTargetObject() const override { return nullptr; }
    void execute() override
    {
        interruption::watch();
        delete this;
    }
};

/** OMNeT++ 5 takes no listener while it loads libraries, so the first module of a run brings this one in. */
class RunListener : public cISimulationLifecycleListener {
public:
    static void openSession()
    {
        static RunListener* const listener = added();
        if (!listener->session) {
            listener->session = std::make_unique<Session>();
            listener->session->watch(*getSimulation()->getSystemModule());
        }
    }

    void lifecycleEvent(SimulationLifecycleEventType event, cObject* /*details*/) override
    {
        if (!session) {
            return;
        }
        if (event == LF_ON_SIMULATION_START && !getEnvir()->isGUI()) {
            interruption::defer();
            getSimulation()->getFES()->insert(new FirstEvent());
        } else if (event == LF_PRE_NETWORK_FINISH && !getEnvir()->isGUI()) {
            interruption::hold();
        } else if (event == LF_POST_NETWORK_FINISH) {
            session->end();
        } else if (event == LF_PRE_NETWORK_DELETE || event == LF_ON_SHUTDOWN) {
            session.reset();
            interruption::release();
        }
    }

private:
    static RunListener* added()
    {
        auto* listener = new RunListener();
        getEnvir()->addLifecycleListener(listener);
        return listener;
    }

    std::unique_ptr<Session> session;
};

/** Of two classes that are registered under one name, OMNeT++ makes the later. */
template <typename Module>
void substitute(const char* name)
{
    auto create = []() -> cObject* {
        RunListener::openSession();
        return new Module();
    };
    auto cast = [](cObject* object) -> void* { return dynamic_cast<Module*>(object); };
    classes.getInstance()->add(new cObjectFactory(name, create, cast, "module"));
}

void plugIn()
{
    static bool hasBegun = false;
    if (!hasBegun) {
        hasBegun = true;
        // Veins may have been loaded only along with this library, and must register its classes first.
        CodeFragments::executeAll(CodeFragments::STARTUP);
        requireSameVeins();
        substitute<Mac>("veins::Mac1609_4");
        substitute<Phy>("veins::PhyLayer80211p");
        // It is made with the network, so Venule starts while SUMO does.
        substitute<veins::ConnectionManager>("veins::ConnectionManager");
    }
}

} // namespace

EXECUTE_ON_STARTUP(plugIn())

} // namespace venule
