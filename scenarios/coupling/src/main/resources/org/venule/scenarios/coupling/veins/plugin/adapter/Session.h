// SPDX-License-Identifier: Apache-2.0
#pragma once

#include <memory>
#include <set>
#include <unordered_map>

#include "Nic.h"
#include "Study.h"

namespace venule {

/**
 * The radios of one run, and their connection to Venule. It keeps one event in OMNeT++'s queue, at the time until which
 * Venule has promised silence and after all others of that time. That event grants Venule the time up to the next one.
 * So the study keeps its scheduler.
 */
class Session : public cNoncopyableOwnedObject, private Listener, private cListener {
public:
    static bool isOpen() { return open != nullptr; }
    static Session& current() { return *open; }

    Session();
    ~Session() override;

    /** Begins to watch for nodes that move, and for radios that are not Venule's. */
    void watch(cModule& network);

    /** Ends the run in Venule, and throws if Venule was lost on the way. */
    void end();

    void add(Mac& mac);
    void changed(Mac& mac);
    void send(Mac& mac, veins::BaseFrame1609_4* frame, Packet packet);
    bool isSending(const Mac& mac);
    /** The packet of a Signal::retriesExceeded, which is kept until the MAC has released it too. */
    veins::BaseFrame1609_4* frameOf(Handle handle) const { return stored.at(handle).frame; }
    void released(Handle handle) override;
    /** Takes a radio out of Venule, which gives it its scalars. */
    void remove(Mac& mac);
    /** The MAC is being deleted, perhaps without having finished. */
    void forget(Mac& mac);
    void warnOnce(const std::string& warning);

private:
    class Turn;

    struct Stored {
        veins::BaseFrame1609_4* frame;
        veins::LAddress::L2Type source;
        double bitsPerSecond;
        int users;
    };

    void received(const Reception& reception) override;
    void signalled(RadioId radio, Time time, Signal signal, Handle handle) override;
    void switchesAt(RadioId radio, Time time) override;
    void scalar(RadioId radio, const std::string& module, const std::string& name, double value) override;
    using cListener::receiveSignal;
    void receiveSignal(cComponent* source, simsignal_t signal, cObject* value, cObject* details) override;

    void takeTurn();
    void scheduleTurn();
    void tellChanges();
    void tellScene();
    void requirePlainConnections() const;
    RadioId radioWith(veins::LAddress::L2Type address) const;
    template <typename Exchange>
    void cross(const Exchange& exchange);

    static Session* open;

    Client client;
    Turn* turn = nullptr; ///< owned by OMNeT++'s queue while it is in there
    cModule* watched = nullptr;
    Obstacles obstacles;
    std::vector<Mac*> entering;
    std::vector<Mac*> radios; ///< by id; null for those that are gone
    std::set<RadioId> present;
    std::set<RadioId> acknowledging;
    std::set<RadioId> changedRadios;
    std::vector<RadioId> abandoned;
    std::unordered_multimap<veins::LAddress::L2Type, RadioId> addresses;
    std::unordered_map<Handle, Stored> stored;
    const veins::BaseConnectionManager* connectionManager = nullptr;
    Handle handles = 0;
    bool hasMoved = false;
    bool hasWarned = false;
    std::string failure;
};

} // namespace venule
