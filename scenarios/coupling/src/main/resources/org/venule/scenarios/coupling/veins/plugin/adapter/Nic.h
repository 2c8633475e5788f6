// SPDX-License-Identifier: Apache-2.0
#pragma once

#include <array>
#include <map>
#include <string>
#include <vector>

#include "veins/modules/mac/ieee80211p/Mac1609_4.h"
#include "veins/modules/phy/PhyLayer80211p.h"

#include "../client/Client.h"

// The two classes take the places of Veins' own under the same NED types. So modules keep their names, ids and
// parameters, and applications find the classes that they look for. Neither sends anything on Veins' channel.

namespace venule {

class Mac;

/** Follows the antenna. */
class Phy : public veins::PhyLayer80211p {
public:
    Antenna place(RadioId radio) const;
    veins::BaseConnectionManager* connectionManager() const { return cc; }
    void initialize(int stage) override;
    void handleMessage(cMessage* message) override;
    void setCCAThreshold(double dBm) override;
    int getRadioState() override;
    simtime_t setRadioState(int state) override;
    using PhyLayer80211p::finish;
    void finish() override;
};

/** Hands packets to Venule, and its receptions and signals to the node. */
class Mac : public veins::Mac1609_4 {
public:
    ~Mac() override;

    bool isCurrentChannelCCH() override;
    void changeServiceChannel(veins::Channel channel) override;

    RadioId radio = NOBODY;
    simtime_t firstSwitch = SimTime::getMaxTime();
    std::map<std::string, std::map<std::string, double>> scalars; ///< by module and name, once the radio has left

    Phy& physical() const { return *ownPhy; }
    veins::LAddress::L2Type address() const { return myMacAddr; }
    bool acknowledges() const { return useAcks; }
    void deliver(const Reception& reception, const veins::BaseFrame1609_4& frame, veins::LAddress::L2Type source,
                 double bitsPerSecond);
    void announce(simtime_t time, Signal signal, Handle handle);

    /** Tells Venule the service channel and who listens to signals, if they have changed. */
    void tellChanges(Client& client);

    /** The same for the power and the bit rate of acknowledgements. Each packet brings its own. */
    void tellAcknowledgements(Client& client);

    /** Takes the radio out of Venule if it is still there, and records the scalars of one of its two modules. */
    void recordScalarsOf(cComponent& module, const std::string& kind);

protected:
    void initialize(int stage) override;
    void handleUpperMsg(cMessage* message) override;
    void handleSelfMsg(cMessage* message) override;
    using Mac1609_4::finish;
    void finish() override;

private:
    /** The listeners of one signal, here and in the modules above. */
    struct Listeners {
        std::vector<cResultListener*> statistics;
        Audience audience = Audience::nobody;
    };

    Listeners listenersOf(simsignal_t signal) const;
    Packet describe(const veins::BaseFrame1609_4& frame) const;

    Phy* ownPhy = nullptr;
    std::array<Listeners, 5> listeners; ///< by Signal, but for retriesExceeded
    Audience toldAudience = Audience::nobody;
    veins::Channel toldChannel = veins::Channel::cch;
    double toldTxPower = 0;
    veins::MCS toldMcs = veins::MCS::undefined;
};

} // namespace venule
