// SPDX-License-Identifier: Apache-2.0
#include "Session.h"

#include <algorithm>
#include <cstdlib>
#include <iostream>

#include "../client/Interruption.h"
#include "Installation.h"

namespace venule {

Session* Session::open = nullptr;

class Session::Turn : public cEvent {
public:
    Turn() : cEvent("Venule's turn") { setSchedulingPriority(std::numeric_limits<short>::max()); }
    ~Turn() override
    {
        if (isOpen() && current().turn == this) {
            current().turn = nullptr;
        }
    }
    cEvent* dup() const override { throw cRuntimeError("Venule's turn cannot be copied"); }
    cObject* getTargetObject() const override { return nullptr; }
    void execute() override { current().takeTurn(); }
};

namespace {

std::string venuleCommand()
{
    const char* chosen = std::getenv("VENULE_RADIO_COMMAND");
    return chosen != nullptr ? chosen : RADIO_COMMAND;
}

} // namespace

Session::Session() : cNoncopyableOwnedObject("Venule"), client(venuleCommand(), describeRun(), *this)
{
    removeFromOwnershipTree();
    open = this;
}

Session::~Session()
{
    if (turn != nullptr) {
        delete getSimulation()->getFES()->remove(turn);
    }
    for (const auto& each : stored) {
        dropAndDelete(each.second.frame);
    }
    if (watched != nullptr) {
        watched->unsubscribe(veins::BaseMobility::mobilityStateChangedSignal, this);
        watched->unsubscribe(POST_MODEL_CHANGE, this);
    }
    open = nullptr;
}

void Session::watch(cModule& network)
{
    requireNoOtherRadio(network);
    watched = &network;
    network.subscribe(veins::BaseMobility::mobilityStateChangedSignal, this);
    network.subscribe(POST_MODEL_CHANGE, this);
}

void Session::receiveSignal(cComponent* /*source*/, simsignal_t signal, cObject* value, cObject* /*details*/)
{
    if (signal != POST_MODEL_CHANGE) {
        hasMoved = true;
        scheduleTurn();
    } else if (const auto* added = dynamic_cast<cPostModuleAddNotification*>(value)) {
        requireNoOtherRadio(*added->module);
    }
}

void Session::end()
{
    cross([this] { client.end(simTime().raw(), !interruption::hasStoppedRun()); });
    if (!failure.empty()) {
        throw cRuntimeError("%s. The results up to here are kept, but for the scalars of the present radios",
                            failure.c_str());
    }
}

void Session::add(Mac& mac)
{
    entering.push_back(&mac);
    hasMoved = true;
    scheduleTurn();
}

void Session::changed(Mac& mac)
{
    if (mac.radio != NOBODY) {
        changedRadios.insert(mac.radio);
        scheduleTurn();
    }
}

void Session::send(Mac& mac, veins::BaseFrame1609_4* frame, Packet packet)
{
    take(frame);
    packet.handle = handles++;
    stored[packet.handle] = {frame, mac.address(), static_cast<double>(packet.bitsPerSecond), 1};
    tellChanges();
    requirePlainConnection(mac.physical());
    mac.tellChanges(client);
    packet.destination = radioWith(frame->getRecipientAddress());
    client.send(simTime().raw(), mac.radio, packet);
    scheduleTurn();
}

bool Session::isSending(const Mac& mac)
{
    bool answer = false;
    if (present.count(mac.radio) > 0) {
        cross([&] { answer = client.isSending(simTime().raw(), mac.radio); });
        scheduleTurn();
    }
    return answer;
}

RadioId Session::radioWith(veins::LAddress::L2Type address) const
{
    if (address == veins::LAddress::L2BROADCAST()) {
        return BROADCAST;
    }
    if (addresses.count(address) > 1) {
        throw cRuntimeError("several radios have the address %ld, and Venule sends a unicast to one. Leave the MAC's "
                            "parameter address at \"auto\"",
                            static_cast<long>(address));
    }
    auto found = addresses.find(address);
    return found == addresses.end() ? NOBODY : found->second;
}

void Session::remove(Mac& mac)
{
    if (std::find(entering.begin(), entering.end(), &mac) != entering.end()) {
        tellChanges();
    }
    acknowledging.erase(mac.radio);
    if (present.erase(mac.radio) > 0) {
        cross([&] { client.leave(simTime().raw(), mac.radio); });
        hasMoved = true;
        scheduleTurn();
    }
}

void Session::forget(Mac& mac)
{
    entering.erase(std::remove(entering.begin(), entering.end(), &mac), entering.end());
    if (mac.radio != NOBODY) {
        radios[static_cast<std::size_t>(mac.radio)] = nullptr;
    }
    acknowledging.erase(mac.radio);
    if (present.erase(mac.radio) > 0) {
        abandoned.push_back(mac.radio);
        hasMoved = true;
        scheduleTurn();
    }
}

void Session::warnOnce(const std::string& warning)
{
    if (!hasWarned) {
        hasWarned = true;
        std::cerr << "venule: warning: " << warning << std::endl;
    }
}

/** If Venule is lost, the run goes on to the next turn and ends there, so that the study's modules can finish. */
template <typename Exchange>
void Session::cross(const Exchange& exchange)
{
    try {
        if (failure.empty()) {
            exchange();
        }
    } catch (const ConnectionLost& lost) {
        failure = lost.what();
    } catch (const Refusal& refusal) {
        failure = refusal.what();
        throw cRuntimeError("Venule: %s", refusal.what());
    }
}

void Session::takeTurn()
{
    std::unique_ptr<Turn> spent(turn);
    turn = nullptr;
    bool isNewScene = hasMoved;
    tellChanges();
    if (isNewScene) {
        requirePlainConnections();
    }
    // setTxPower and setMCS are not virtual, so their effect has to be looked for before each grant.
    for (RadioId radio : acknowledging) {
        radios[static_cast<std::size_t>(radio)]->tellAcknowledgements(client);
    }
    const cEvent* next = getSimulation()->getFES()->peekFirst();
    cross([&] { client.grant(next == nullptr ? NEVER : next->getArrivalTime().raw()); });
    if (!failure.empty()) {
        throw cTerminationException("%s", failure.c_str());
    }
    scheduleTurn();
}

void Session::scheduleTurn()
{
    bool isDue = hasMoved || !changedRadios.empty() || !failure.empty();
    Time time = isDue ? simTime().raw() : client.quietUntil();
    if (time == NEVER || (turn != nullptr && turn->getArrivalTime().raw() <= time)) {
        return;
    }
    cFutureEventSet* events = getSimulation()->getFES();
    if (turn != nullptr) {
        events->remove(turn);
    } else {
        turn = new Turn();
    }
    turn->setArrivalTime(SimTime().setRaw(time));
    events->insert(turn);
}

void Session::tellChanges()
{
    for (RadioId radio : abandoned) {
        cross([&] { client.leave(simTime().raw(), radio); });
    }
    abandoned.clear();
    if (obstacles.haveChanged() || (radios.empty() && !entering.empty())) {
        client.buildings(obstacles.read());
        hasMoved = true;
    }
    for (Mac* mac : entering) {
        if (connectionManager != nullptr && connectionManager != mac->physical().connectionManager()) {
            throw cRuntimeError("%s has another connection manager than the radios before it, and Venule has one "
                                "medium. Give all radios one connectionManagerName",
                                mac->getFullPath().c_str());
        }
        connectionManager = mac->physical().connectionManager();
        // The network's own name is left out, as in Venule's results.
        std::string name = veins::FindModule<>::findHost(mac)->getFullPath();
        mac->radio = client.enter(simTime().raw(), name.substr(name.find('.') + 1), parametersOf(*mac));
        radios.push_back(mac);
        present.insert(mac->radio);
        if (mac->acknowledges()) {
            acknowledging.insert(mac->radio);
        }
    }
    entering.clear();
    if (hasMoved && !radios.empty()) {
        tellScene();
        changedRadios = present;
    }
    hasMoved = false;
    for (RadioId radio : changedRadios) {
        if (present.count(radio) > 0) {
            radios[static_cast<std::size_t>(radio)]->tellChanges(client);
        }
    }
    changedRadios.clear();
}

void Session::tellScene()
{
    std::vector<Antenna> antennas;
    std::multimap<const cModule*, RadioId> byHost;
    addresses.clear();
    for (RadioId radio : present) {
        Mac* mac = radios[static_cast<std::size_t>(radio)];
        antennas.push_back(mac->physical().place(radio));
        byHost.emplace(veins::FindModule<>::findHost(mac), radio);
        addresses.emplace(mac->address(), radio);
    }
    client.scene(simTime().raw(), antennas, bodies(byHost));
}

void Session::requirePlainConnections() const
{
    for (RadioId radio : present) {
        requirePlainConnection(radios[static_cast<std::size_t>(radio)]->physical());
    }
}

void Session::received(const Reception& reception)
{
    if (Mac* mac = radios[static_cast<std::size_t>(reception.radio)]) {
        const Stored& sent = stored.at(reception.handle);
        mac->deliver(reception, *sent.frame, sent.source, sent.bitsPerSecond);
    }
}

void Session::signalled(RadioId radio, Time time, Signal signal, Handle handle)
{
    if (Mac* mac = radios[static_cast<std::size_t>(radio)]) {
        if (signal == Signal::retriesExceeded) {
            stored.at(handle).users++;
        }
        mac->announce(SimTime().setRaw(time), signal, handle);
    }
}

void Session::released(Handle handle)
{
    Stored& packet = stored.at(handle);
    if (--packet.users == 0) {
        dropAndDelete(packet.frame);
        stored.erase(handle);
    }
}

void Session::switchesAt(RadioId radio, Time time)
{
    if (Mac* mac = radios[static_cast<std::size_t>(radio)]) {
        mac->firstSwitch = SimTime().setRaw(time);
    }
}

void Session::scalar(RadioId radio, const std::string& module, const std::string& name, double value)
{
    if (Mac* mac = radios[static_cast<std::size_t>(radio)]) {
        mac->scalars[module][name] = value;
    }
}

} // namespace venule
