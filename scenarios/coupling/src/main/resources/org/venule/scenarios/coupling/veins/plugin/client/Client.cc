// SPDX-License-Identifier: Apache-2.0
#include "Client.h"

#include <algorithm>
#include <cstring>
#include <type_traits>

// Both ends are on one machine, so numbers cross in its byte order. The other end is PluginWire.java.

namespace venule {

namespace {

constexpr std::int32_t PROTOCOL_VERSION = 1;
constexpr std::size_t INPUT_BYTES = 1 << 16;
constexpr Time MICROSECOND = 1000000;

/** The preamble and the header, and the payload without its padding. */
Time leastAirTime(const Packet& packet)
{
    return (40 + std::int64_t{packet.bits} * 1000000 / std::max(1, packet.bitsPerSecond)) * MICROSECOND;
}

template <typename Collection>
std::int32_t sizeOf(const Collection& collection)
{
    return static_cast<std::int32_t>(collection.size());
}

} // namespace

template <typename... Values>
void Client::put(const Values&... values)
{
    (putOne(values), ...);
}

template <typename Value>
void Client::putOne(const Value& value)
{
    static_assert(std::is_arithmetic<Value>::value || std::is_enum<Value>::value, "a struct has padding");
    const char* bytes = reinterpret_cast<const char*>(&value);
    output.insert(output.end(), bytes, bytes + sizeof value);
}

void Client::putOne(const std::string& text)
{
    put(sizeOf(text));
    output.insert(output.end(), text.begin(), text.end());
}

void Client::putOne(const Parameters& parameters)
{
    put(sizeOf(parameters));
    for (const auto& parameter : parameters) {
        put(parameter.first, parameter.second);
    }
}

void Client::putOne(const Motion& motion)
{
    put(motion.x, motion.y, motion.velocityX, motion.velocityY, motion.heading);
}

template <typename Value>
Value Client::get()
{
    while (inputEnd - inputStart < sizeof(Value)) {
        std::memmove(input.data(), input.data() + inputStart, inputEnd - inputStart);
        inputEnd -= inputStart;
        inputStart = 0;
        inputEnd += process.read(input.data() + inputEnd, input.size() - inputEnd);
    }
    Value value;
    std::memcpy(&value, input.data() + inputStart, sizeof value);
    inputStart += sizeof value;
    return value;
}

std::string Client::getText()
{
    std::string text(static_cast<std::size_t>(get<std::int32_t>()), ' ');
    std::generate(text.begin(), text.end(), [this] { return get<char>(); });
    return text;
}

Client::Client(const std::string& command, const Parameters& run, Listener& answers)
    : process(command), listener(answers), input(INPUT_BYTES)
{
    put(Command::start, PROTOCOL_VERSION, run);
    flush();
}

RadioId Client::enter(Time time, const std::string& name, const Parameters& parameters)
{
    put(Command::enter, time, name, parameters);
    return radios++;
}

void Client::buildings(const std::vector<Building>& all)
{
    put(Command::buildings, sizeOf(all));
    for (const Building& building : all) {
        put(building.id, building.decibelsPerCut, building.decibelsPerMeter, sizeOf(building.corners));
        for (double coordinate : building.corners) {
            put(coordinate);
        }
    }
}

void Client::scene(Time time, const std::vector<Antenna>& antennas, const std::vector<Body>& bodies)
{
    put(Command::scene, time, sizeOf(antennas));
    for (const Antenna& antenna : antennas) {
        put(antenna.radio, antenna.motion, antenna.height);
    }
    put(sizeOf(bodies));
    for (const Body& body : bodies) {
        put(body.radio, body.frontBumper, body.length, body.width, body.height);
    }
}

void Client::send(Time time, RadioId radio, const Packet& packet)
{
    put(Command::send, time, radio, packet.handle, packet.bits, packet.destination, packet.userPriority);
    put(packet.onServiceChannel, packet.powerMw, packet.bitsPerSecond);
    quiet = std::min(quiet, std::max(reached, modelListens ? time : time + leastAirTime(packet)));
}

void Client::tune(Time time, RadioId radio, std::int32_t channel)
{
    put(Command::tune, time, radio, channel);
}

void Client::acknowledgeWith(Time time, RadioId radio, double powerMw, std::int32_t bitsPerSecond)
{
    put(Command::acknowledgeWith, time, radio, powerMw, bitsPerSecond);
}

bool Client::isSending(Time time, RadioId radio)
{
    put(Command::askIfSending, time, radio);
    wasToldSending = false;
    exchange();
    return wasToldSending;
}

void Client::listen(Time time, RadioId radio, Audience audience)
{
    put(Command::listen, time, radio, audience);
    if (audience == Audience::model) {
        modelListens = true;
        quiet = std::min(quiet, std::max(reached, time));
    }
}

void Client::leave(Time time, RadioId radio)
{
    put(Command::leave, time, radio);
    exchange();
}

void Client::grant(Time limit)
{
    put(Command::grant, limit);
    exchange();
}

void Client::end(Time time, bool complete)
{
    put(Command::end, time, complete);
    exchange();
}

void Client::flush()
{
    process.write(output.data(), output.size());
    output.clear();
}

void Client::exchange()
{
    flush();
    while (takeAnswer()) {
    }
}

bool Client::takeAnswer()
{
    switch (get<Answer>()) {
    case Answer::reception:
        // Braces evaluate from left to right.
        listener.received({get<RadioId>(), get<Time>(), get<Handle>(), get<double>(), get<double>()});
        return true;
    case Answer::signal: {
        auto radio = get<RadioId>();
        auto time = get<Time>();
        auto signal = get<Signal>();
        listener.signalled(radio, time, signal, signal == Signal::retriesExceeded ? get<Handle>() : 0);
        return true;
    }
    case Answer::release:
        listener.released(get<Handle>());
        return true;
    case Answer::switching: {
        auto radio = get<RadioId>();
        listener.switchesAt(radio, get<Time>());
        return true;
    }
    case Answer::scalar: {
        auto radio = get<RadioId>();
        std::string module = getText();
        std::string name = getText();
        listener.scalar(radio, module, name, get<double>());
        return true;
    }
    case Answer::sending:
        wasToldSending = true;
        return true;
    case Answer::done:
        reached = get<Time>();
        quiet = get<Time>();
        return false;
    case Answer::refusal:
        throw Refusal(getText());
    }
    throw Refusal("the plug-in does not understand this Venule. Let `venule veins` compile it again.");
}

} // namespace venule
