// SPDX-License-Identifier: Apache-2.0
#pragma once

#include <cstdint>
#include <limits>
#include <map>
#include <string>
#include <vector>

#include "ChildProcess.h"

namespace venule {

/** Picoseconds. */
using Time = std::int64_t;
constexpr Time NEVER = std::numeric_limits<Time>::max() / 2;

/** Radios count from 0 in the order in which they enter. */
using RadioId = std::int32_t;
constexpr RadioId BROADCAST = -1;
constexpr RadioId NOBODY = -2;

/** Stands for a message, which stays with the caller. */
using Handle = std::int64_t;

/** Names and values in the syntax of an ini file. */
using Parameters = std::map<std::string, std::string>;

/** Metres to the east and north, metres a second, and radians anticlockwise from the east. */
struct Motion {
    double x, y, velocityX, velocityY, heading;
};

struct Antenna {
    RadioId radio;
    Motion motion;
    double height;
};

/** A vehicle that casts a shadow on all links but those of its radio, which may be NOBODY. */
struct Body {
    RadioId radio;
    Motion frontBumper;
    double length, width, height;
};

struct Building {
    std::string id;
    double decibelsPerCut, decibelsPerMeter;
    std::vector<double> corners; ///< x and y in turn
};

struct Packet {
    Handle handle;
    std::int32_t bits;
    RadioId destination;
    std::int32_t userPriority;
    bool onServiceChannel;
    double powerMw;
    std::int32_t bitsPerSecond;
};

struct Reception {
    RadioId radio;
    Time time;
    Handle handle;
    double powerMw, sinr;
};

enum class Signal : std::uint8_t { busy, idle, sentPacket, sentAck, collision, retriesExceeded };

/** Who needs a radio's signals. Only a model may answer one, so only a model's signals stop Venule. */
enum class Audience : std::uint8_t { nobody, statistics, model };

/** Venule cannot compute what it was asked to. The text has the cause and the remedy. */
struct Refusal : std::runtime_error {
    using std::runtime_error::runtime_error;
};

/** Is told what Venule answers, in order of time. It must not call the client. */
class Listener {
public:
    virtual ~Listener() = default;
    virtual void received(const Reception& reception) = 0;
    /** The handle is that of the packet whose retries are exceeded, and means nothing otherwise. */
    virtual void signalled(RadioId radio, Time time, Signal signal, Handle handle) = 0;
    /** The handle will not be named again. */
    virtual void released(Handle handle) = 0;
    /** When a new radio first changes between the control and the service channel. */
    virtual void switchesAt(RadioId radio, Time time) = 0;
    /** A result of a radio that leaves. The module is `mac1609_4` or `phy80211p`. */
    virtual void scalar(RadioId radio, const std::string& module, const std::string& name, double value) = 0;
};

/**
 * One run of Venule's 802.11p radios for another simulator, which owns the clock. That simulator runs its events up to
 * and including quietUntil(), and then calls grant() with the time of its next one. Commands are collected, and cross
 * together with the next grant(), isSending(), leave() or end(). Their times must not decrease.
 */
class Client {
public:
    /** Starts Venule by a shell command. `run` names the run; see RunDescription.java. */
    Client(const std::string& command, const Parameters& run, Listener& listener);

    /** Adds a radio. The next scene must follow at the same time, and places it. */
    RadioId enter(Time time, const std::string& name, const Parameters& parameters);

    /** Replaces all buildings from the next scene on. */
    void buildings(const std::vector<Building>& all);

    /** Places all radios and bodies. They move on in straight lines until the next scene. */
    void scene(Time time, const std::vector<Antenna>& antennas, const std::vector<Body>& bodies);

    void send(Time time, RadioId radio, const Packet& packet);

    /** Chooses the service channel by its number, such as 174. */
    void tune(Time time, RadioId radio, std::int32_t channel);

    /** Sets the power and the bit rate of the acknowledgements that the radio sends from now on. */
    void acknowledgeWith(Time time, RadioId radio, double powerMw, std::int32_t bitsPerSecond);

    /** Whether the radio is sending, or turning round to send. */
    bool isSending(Time time, RadioId radio);

    /** Tells who listens to the signals. Signal::retriesExceeded is always told, as to a model. */
    void listen(Time time, RadioId radio, Audience audience);

    /** Removes a radio and hands on its scalars. A scene must follow before time goes on. */
    void leave(Time time, RadioId radio);

    /** Lets Venule run events before `limit`. It stops sooner when it has something that a model may answer. */
    void grant(Time limit);

    /** Ends the run, and returns when Venule has written its results. */
    void end(Time time, bool complete);

    /** Nothing that a model may answer happens before this time. */
    Time quietUntil() const { return quiet; }

private:
    enum class Command : std::uint8_t {
        start,
        enter,
        buildings,
        scene,
        send,
        tune,
        listen,
        leave,
        grant,
        end,
        acknowledgeWith,
        askIfSending
    };
    enum class Answer : std::uint8_t { reception, signal, release, switching, scalar, done, refusal, sending };

    template <typename... Values>
    void put(const Values&... values);
    template <typename Value>
    void putOne(const Value& value);
    void putOne(const std::string& text);
    void putOne(const Parameters& parameters);
    void putOne(const Motion& motion);

    template <typename Value>
    Value get();
    std::string getText();

    void flush();
    void exchange();
    bool takeAnswer();

    ChildProcess process;
    Listener& listener;
    std::vector<char> output;
    std::vector<char> input;
    std::size_t inputStart = 0;
    std::size_t inputEnd = 0;
    RadioId radios = 0;
    Time reached = 0;
    Time quiet = NEVER;
    bool modelListens = false;
    bool wasToldSending = false;
};

} // namespace venule
