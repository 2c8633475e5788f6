// SPDX-License-Identifier: Apache-2.0
#include "Nic.h"

#include <algorithm>
#include <cmath>

#include "veins/base/phyLayer/PhyToMacControlInfo.h"
#include "veins/modules/messages/PhyControlMessage_m.h"
#include "veins/modules/phy/DeciderResult80211.h"

#include "Session.h"
#include "Study.h"

namespace venule {

using veins::BaseFrame1609_4;
using veins::Channel;
using veins::LAddress;

namespace {

simsignal_t idOf(Signal signal)
{
    switch (signal) {
    case Signal::sentPacket:
        return Mac::sigSentPacket;
    case Signal::sentAck:
        return Mac::sigSentAck;
    case Signal::collision:
        return Mac::sigCollision;
    case Signal::retriesExceeded:
        return Mac::sigRetriesExceeded;
    default:
        return Mac::sigChannelBusy;
    }
}

std::int32_t bitsPerSecondOf(veins::MCS mcs)
{
    return static_cast<std::int32_t>(veins::getOfdmDatarate(mcs, veins::BANDWIDTH_11P));
}

/** Waits for the time of a signal. */
struct SignalEvent : cMessage {
    SignalEvent(Signal due, Handle packet) : cMessage("signal"), signal(due), handle(packet) {}
    Signal signal;
    Handle handle;
};

/** Gives a statistic a value with its own time, as cTimestampedValue would, but without an emit's searches. */
struct Statistic : cResultListener {
    static void record(cResultListener* statistic, simtime_t time, bool value)
    {
        void (cResultListener::*receive)(cResultFilter*, simtime_t_cref, bool, cObject*) = &Statistic::receiveSignal;
        (statistic->*receive)(nullptr, time, value, nullptr);
    }
};

} // namespace

void Phy::initialize(int stage)
{
    if (veins::FindModule<Mac*>::findSubModule(getParentModule()) == nullptr) {
        refuseRadio(*getParentModule());
    }
    PhyLayer80211p::initialize(stage);
}

Antenna Phy::place(RadioId radio) const
{
    veins::Coord here = antennaPosition.getPositionAt(simTime());
    veins::Coord velocity = antennaPosition.getPositionAt(simTime() + 1) - here;
    return {radio, motionOf(here, velocity, antennaHeading), here.z};
}

void Phy::handleMessage(cMessage* message)
{
    throw cRuntimeError(
        "%s has sent to this PHY directly, but Venule's radios hear only each other. Give that module a "
        "Nic80211p, or run this study in plain Veins",
        message->getSenderModule() != nullptr ? message->getSenderModule()->getFullPath().c_str() : "a module");
}

int Phy::getRadioState()
{
    const Mac* mac = veins::FindModule<Mac*>::findSubModule(getParentModule());
    return Session::current().isSending(*mac) ? veins::Radio::TX : veins::Radio::RX;
}

simtime_t Phy::setRadioState(int state)
{
    if (state != veins::Radio::RX) {
        throw cRuntimeError("Venule cannot honour setRadioState. To silence a node, let its application stop sending "
                            "and drop what it receives");
    }
    return 0;
}

void Phy::setCCAThreshold(double dBm)
{
    if (dBm != par("ccaThreshold").doubleValue()) {
        throw cRuntimeError("Venule cannot change the CCA threshold during a run. Set the parameter ccaThreshold");
    }
}

void Phy::finish()
{
    veins::FindModule<Mac*>::findSubModule(getParentModule())->recordScalarsOf(*this, "phy80211p");
}

Mac::~Mac()
{
    if (Session::isOpen()) {
        Session::current().forget(*this);
    }
}

void Mac::initialize(int stage)
{
    ownPhy = veins::FindModule<Phy*>::findSubModule(getParentModule());
    if (ownPhy == nullptr) {
        refuseRadio(*getParentModule());
    }
    if (gate("lowerLayerOut")->getPathEndGate()->getOwnerModule() != ownPhy) {
        throw cRuntimeError("there is a module between this MAC and its PHY, which Venule's frames would pass by. Put "
                            "it above the MAC, or run this study in plain Veins");
    }
    Mac1609_4::initialize(stage);
    if (stage == 0) {
        toldTxPower = txPower;
        toldMcs = mcs;
        if (useSCH) {
            cancelEvent(nextChannelSwitch);
        }
        Session::current().add(*this);
    }
}

bool Mac::isCurrentChannelCCH()
{
    bool hasChanged =
        simTime() > firstSwitch && (simTime() - firstSwitch).raw() / getSwitchingInterval().raw() % 2 == 0;
    return Mac1609_4::isCurrentChannelCCH() != hasChanged;
}

void Mac::changeServiceChannel(Channel channel)
{
    Mac1609_4::changeServiceChannel(channel);
    Session::current().changed(*this);
}

void Mac::tellChanges(Client& client)
{
    if (useSCH && mySCH != toldChannel) {
        toldChannel = mySCH;
        client.tune(simTime().raw(), radio, static_cast<int>(mySCH));
    }
    Audience audience = Audience::nobody;
    for (std::size_t kind = 0; kind < listeners.size(); kind++) {
        listeners[kind] = listenersOf(idOf(static_cast<Signal>(kind)));
        audience = std::max(audience, listeners[kind].audience);
    }
    if (audience != toldAudience) {
        toldAudience = audience;
        client.listen(simTime().raw(), radio, audience);
    }
}

void Mac::tellAcknowledgements(Client& client)
{
    if (txPower != toldTxPower || mcs != toldMcs) {
        toldTxPower = txPower;
        toldMcs = mcs;
        client.acknowledgeWith(simTime().raw(), radio, txPower, bitsPerSecondOf(mcs));
    }
}

Mac::Listeners Mac::listenersOf(simsignal_t signal) const
{
    Listeners found;
    for (const cModule* module = this; module != nullptr && mayHaveListeners(signal);
         module = module->getParentModule()) {
        for (cIListener* listener : module->getLocalSignalListeners(signal)) {
            auto* statistic = dynamic_cast<cResultListener*>(listener);
            if (statistic != nullptr) {
                found.statistics.push_back(statistic);
            }
            found.audience = std::max(found.audience, statistic != nullptr ? Audience::statistics : Audience::model);
        }
    }
    return found;
}

void Mac::handleUpperMsg(cMessage* message)
{
    auto* frame = check_and_cast<BaseFrame1609_4*>(message);
    mapUserPriority(frame->getUserPriority()); // refuses a wrong one
    if (frame->getChannelNumber() != static_cast<int>(Channel::cch)) {
        if (!useSCH) {
            Session::current().warnOnce(getFullPath() + " has a packet for channel " +
                                        std::to_string(frame->getChannelNumber()) +
                                        ", but useServiceChannel is false. As in Veins, such packets are never sent.");
            delete frame;
            return;
        }
        frame->setChannelNumber(static_cast<int>(mySCH));
    }
    Session::current().send(*this, frame, describe(*frame));
}

Packet Mac::describe(const BaseFrame1609_4& frame) const
{
    const auto* wish = dynamic_cast<const veins::PhyControlMessage*>(frame.getControlInfo());
    bool hasMcs = wish != nullptr && static_cast<veins::MCS>(wish->getMcs()) != veins::MCS::undefined;
    if (frame.getBitLength() > std::numeric_limits<std::int32_t>::max()) {
        throw cRuntimeError("Venule cannot send a packet of more than 2^31 bits");
    }
    Packet packet{};
    packet.bits = static_cast<std::int32_t>(frame.getBitLength());
    packet.userPriority = frame.getUserPriority();
    packet.onServiceChannel = frame.getChannelNumber() != static_cast<int>(Channel::cch);
    packet.powerMw = wish != nullptr && wish->getTxPower_mW() >= 0 ? wish->getTxPower_mW() : txPower;
    packet.bitsPerSecond = bitsPerSecondOf(hasMcs ? static_cast<veins::MCS>(wish->getMcs()) : mcs);
    return packet;
}

void Mac::deliver(const Reception& reception, const BaseFrame1609_4& frame, LAddress::L2Type source,
                  double bitsPerSecond)
{
    // Veins takes any copy of a unicast that it has delivered for a retry, even one that an application sends anew.
    if (frame.getRecipientAddress() != LAddress::L2BROADCAST() &&
        !handledUnicastToApp.insert(static_cast<unsigned long>(frame.getTreeId())).second) {
        return;
    }
    cContextSwitcher context(this);
    auto* details = new veins::PhyToMacControlInfo(
        new veins::DeciderResult80211(true, bitsPerSecond, reception.sinr, 10 * std::log10(reception.powerMw)));
    details->setSourceAddress(source);
    BaseFrame1609_4* copy = frame.dup();
    copy->setControlInfo(details);
    sendDelayed(copy, SimTime().setRaw(reception.time) - simTime(), upperLayerOut);
}

void Mac::announce(simtime_t time, Signal signal, Handle handle)
{
    auto kind = static_cast<std::size_t>(signal);
    if (signal == Signal::retriesExceeded || listeners[kind].audience == Audience::model) {
        cContextSwitcher context(this);
        scheduleAt(time, new SignalEvent(signal, handle));
        return;
    }
    for (cResultListener* statistic : listeners[kind].statistics) {
        Statistic::record(statistic, time, signal != Signal::idle);
    }
}

void Mac::handleSelfMsg(cMessage* message)
{
    std::unique_ptr<SignalEvent> event(check_and_cast<SignalEvent*>(message));
    Signal signal = event->signal;
    if (signal == Signal::retriesExceeded) {
        emit(idOf(signal), Session::current().frameOf(event->handle));
        Session::current().released(event->handle);
    } else {
        emit(idOf(signal), signal != Signal::idle);
    }
}

void Mac::finish()
{
    recordScalarsOf(*this, "mac1609_4");
}

void Mac::recordScalarsOf(cComponent& module, const std::string& kind)
{
    Session::current().remove(*this);
    for (const auto& scalar : scalars[kind]) {
        bool isUnicasts = scalar.first == "ReceivedUnicastPackets";
        module.recordScalar(scalar.first.c_str(),
                            isUnicasts ? static_cast<double>(handledUnicastToApp.size()) : scalar.second);
    }
}

} // namespace venule
