// SPDX-License-Identifier: Apache-2.0
// An application that uses all that Veins' NIC offers, and records what it sees. scripts/check-veins runs it.
#include <chrono>
#include <iostream>
#include <thread>

#include "veins/base/connectionManager/ConnectionManager.h"
#include "veins/base/phyLayer/PhyToMacControlInfo.h"
#include "veins/modules/application/ieee80211p/DemoBaseApplLayer.h"
#include "veins/modules/mac/ieee80211p/Mac1609_4.h"
#include "veins/modules/messages/PhyControlMessage_m.h"
#include "veins/modules/mobility/traci/TraCILauncher.h"
#include "veins/modules/obstacle/ObstacleControl.h"
#include "veins/modules/phy/DeciderResult80211.h"
#include "veins/modules/phy/PhyLayer80211p.h"

using namespace veins;

/** Takes the steps of its parameter, one every 100 ms, and answers a question at once. */
class Probe : public DemoBaseApplLayer {
public:
    ~Probe() override
    {
        cancelAndDelete(step);
        cancelAndDelete(look);
    }

protected:
    void initialize(int stage) override
    {
        DemoBaseApplLayer::initialize(stage);
        if (stage == 1) {
            steps = cStringTokenizer(par("steps")).asVector();
            step = new cMessage("step");
            look = new cMessage("look");
            scheduleAt(par("start"), step);
            if (par("listens").boolValue()) {
                for (simsignal_t signal : {Mac1609_4::sigChannelBusy, Mac1609_4::sigSentPacket, Mac1609_4::sigSentAck,
                                           Mac1609_4::sigRetriesExceeded}) {
                    findHost()->subscribe(signal, this);
                }
            }
        }
    }

    void handleSelfMsg(cMessage* message) override
    {
        if (message == look) {
            noteRadioState("look");
            if (++looks % LOOKS_A_STEP != 0) {
                scheduleAt(simTime() + SimTime(7, SIMTIME_US), look);
            }
        } else if (message != step) {
            DemoBaseApplLayer::handleSelfMsg(message);
        } else if (taken < steps.size()) {
            take(steps[taken++]);
            scheduleAt(simTime() + 0.1, step);
            if (par("looks").boolValue()) {
                scheduleAt(simTime() + SimTime(1, SIMTIME_NS), look);
            }
        }
    }

    void onWSM(BaseFrame1609_4* frame) override
    {
        const auto* details = check_and_cast<PhyToMacControlInfo*>(frame->getControlInfo());
        const auto* result = check_and_cast<DeciderResult80211*>(details->getDeciderResult());
        std::string name = frame->getName();
        seen[name + ".count"] += 1;
        seen[name + ".delay"] += (simTime() - frame->getCreationTime()).dbl();
        seen[name + ".power"] = result->getRecvPower_dBm();
        seen[name + ".snr"] = result->getSnr();
        seen[name + ".bitrate"] = result->getBitrate();
        seen[name + ".source"] = static_cast<double>(details->getSourceAddress());
        seen[name + ".channel"] = frame->getChannelNumber();
        noteRadioState(name);
        if (name == "question") {
            sendDown(frameOf("answer"));
        }
    }

    using DemoBaseApplLayer::receiveSignal;
    void receiveSignal(cComponent* /*source*/, simsignal_t signal, bool value, cObject* /*details*/) override
    {
        // The sum of the times is only right if each signal comes at its own.
        seen[std::string(getSignalName(signal)) + (value ? ".on" : ".off")] += simTime().dbl();
        if (signal != Mac1609_4::sigChannelBusy) {
            noteRadioState(getSignalName(signal));
        }
    }

    void receiveSignal(cComponent* source, simsignal_t signal, cObject* value, cObject* details) override
    {
        if (signal == Mac1609_4::sigRetriesExceeded) {
            const auto* frame = check_and_cast<BaseFrame1609_4*>(value);
            seen[std::string("gaveUp.") + frame->getName()] += 1;
            seen["gaveUp.original"] += frame->getId() == lastSentId ? 1 : 0;
        } else {
            DemoBaseApplLayer::receiveSignal(source, signal, value, details);
        }
    }

    using DemoBaseApplLayer::finish;
    void finish() override
    {
        DemoBaseApplLayer::finish();
        if (par("finishesSlowly").boolValue()) {
            dawdle();
        }
        for (const auto& each : seen) {
            recordScalar(each.first.c_str(), each.second);
        }
    }

private:
    static constexpr int LOOKS_A_STEP = 60;

    /** As while SUMO loads, or many modules finish. */
    static void dawdle()
    {
        std::cout << "dawdling" << std::endl;
        std::this_thread::sleep_for(std::chrono::seconds(1));
    }

    void noteRadioState(const std::string& occasion)
    {
        if (par("looks").boolValue()) {
            int state = FindModule<MacToPhyInterface*>::findSubModule(findHost())->getRadioState();
            seen[occasion + ".sending"] += state == Radio::TX ? 1 : 0;
        }
    }

    /** Returns whether this is a step without a packet. */
    bool takeSilently(const std::string& name)
    {
        auto* ownMac = FindModule<Mac1609_4*>::findSubModule(findHost());
        if (name == "slow-down") {
            ownMac->setMCS(MCS::ofdm_bpsk_r_1_2);
        } else if (name == "whisper") {
            ownMac->setTxPower(1e-9);
        } else if (name == "dawdle") {
            dawdle();
        } else if (name == "fork") {
            server = std::make_unique<TraCILauncher>("sleep 600");
        } else {
            return false;
        }
        return true;
    }

    BaseFrame1609_4* frameOf(const std::string& name)
    {
        auto* frame = new BaseFrame1609_4(name.c_str());
        populateWSM(frame);
        return frame;
    }

    void take(const std::string& name)
    {
        if (takeSilently(name)) {
            return;
        }
        BaseFrame1609_4* frame = frameOf(name);
        if (name == "strong" || name == "fast") {
            auto* wish = new PhyControlMessage();
            wish->setTxPower_mW(name == "strong" ? 100 : -1);
            wish->setMcs(static_cast<int>(name == "fast" ? MCS::ofdm_qam16_r_1_2 : MCS::undefined));
            frame->setControlInfo(wish);
        } else if (name == "turned-down") {
            FindModule<Mac1609_4*>::findSubModule(findHost())->setTxPower(5);
        } else if (name == "background") {
            frame->setUserPriority(1);
        } else if (name == "unicast" || name == "twice") {
            frame->setRecipientAddress(getModuleByPath("^.^.node[1].nic")->getId());
        } else if (name == "lost") {
            frame->setRecipientAddress(99999);
        } else if (name == "service") {
            mac->changeServiceChannel(Channel::sch3);
            frame->setChannelNumber(static_cast<int>(Channel::sch1));
        } else if (name == "behind-a-wall") {
            ObstacleControlAccess().getIfExists()->addFromTypeAndShape(
                "new", "building", {Coord(120, 90), Coord(125, 90), Coord(125, 110), Coord(120, 110)});
        } else {
            reachBelowTheMac(name);
        }
        if (name == "twice") {
            sendDelayedDown(frame->dup(), 0.05);
        }
        seen[name + ".onControlChannel"] = mac->isCurrentChannelCCH() ? 1 : 0;
        lastSentId = frame->getId();
        sendDown(frame);
    }

    /** Venule must refuse each of these. */
    void reachBelowTheMac(const std::string& name)
    {
        auto* phy = FindModule<PhyLayer80211p*>::findSubModule(findHost());
        if (name == "sleep") {
            static_cast<MacToPhyInterface*>(phy)->setRadioState(Radio::SLEEP);
        } else if (name == "unregister") {
            FindModule<BaseConnectionManager*>::findGlobalModule()->unregisterNic(phy->getParentModule());
        } else if (name == "jam") {
            sendDirect(new cPacket("noise"), phy->gate("radioIn")->getPathStartGate());
        }
    }

    std::vector<std::string> steps;
    std::size_t taken = 0;
    cMessage* step = nullptr;
    cMessage* look = nullptr;
    int looks = 0;
    long lastSentId = -1;
    std::unique_ptr<TraCILauncher> server;
    std::map<std::string, double> seen;
};

Define_Module(Probe);

// Classes of the study's own, which Venule must refuse.
class OwnMac : public Mac1609_4 {};
class OwnConnectionManager : public ConnectionManager {};
class Filter : public cSimpleModule {};

Define_Module(OwnMac);
Define_Module(Filter);
Define_Module(OwnConnectionManager);
