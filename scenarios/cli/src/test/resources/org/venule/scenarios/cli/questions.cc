// SPDX-License-Identifier: Apache-2.0
// A small simulator on the plug-in's client: questions COMMAND MODE [PARAMETER VALUE]...
// Its model is that of PluginClientTest.Questions. MODE is plain or listening, or one of these:
// abort: dies in the run, while a forked copy lives on    whisper: acknowledges with next to no power
// stopped, disturbed: gets SIGTERM while it saves results, the first also before its first event
#include <csignal>
#include <cstdlib>
#include <functional>
#include <iostream>
#include <unistd.h>

#include "client/Client.h"
#include "client/Interruption.h"

using namespace venule;

namespace {

constexpr int RADIOS = 24;
constexpr int ROUNDS = 20;
constexpr Time MICROSECOND = 1000000;
constexpr Time SECOND = 1000000 * MICROSECOND;

void require(bool condition, const std::string& problem)
{
    if (!condition) {
        throw std::logic_error(problem);
    }
}

volatile std::sig_atomic_t isStopped = 0;

void handleSignalsWith(void (*handler)(int))
{
    std::signal(SIGINT, handler);
    std::signal(SIGTERM, handler);
}

/** Leaves a copy of this process, as Veins does to wait for SUMO. It lives until the standard input closes. */
void dieAfterFork()
{
    if (fork() == 0) {
        close(STDOUT_FILENO);
        close(STDERR_FILENO);
        std::cin.get();
    }
    std::_Exit(3);
}

class Simulator : Listener {
public:
    Simulator(const std::string& command, const std::string& runMode)
        : client(command, {{"scalarfile", "results/questions.sca"}}, *this), mode(runMode)
    {
    }

    void run(const Parameters& parameters)
    {
        at(SECOND, [&] { enter(parameters); });
        if (mode == "abort") {
            at(SECOND + 50000 * MICROSECOND, dieAfterFork);
        }
        at(2 * SECOND, [this] { leave(); });
        interruption::defer();
        handleSignalsWith([](int) { isStopped = 1; });
        if (mode == "stopped") {
            std::raise(SIGTERM);
        }
        interruption::watch();
        loop();
        handleSignalsWith(SIG_DFL);
        interruption::hold();
        if (mode == "stopped" || mode == "disturbed") {
            std::raise(SIGTERM);
        }
        client.end(now, !interruption::hasStoppedRun());
        totals["unreleased"] = static_cast<double>(packets.size());
        for (const auto& total : totals) {
            std::cout << total.first << "=" << total.second << std::endl;
        }
        interruption::release();
    }

private:
    struct Sent {
        RadioId sender;
        bool isQuestion;
    };

    void loop()
    {
        do {
            if (client.quietUntil() < events.begin()->first) {
                now = client.quietUntil();
                client.grant(events.begin()->first);
                continue;
            }
            auto event = events.extract(events.begin());
            now = event.key();
            event.mapped()();
        } while (!events.empty() && isStopped == 0);
    }

    void at(Time time, std::function<void()> action)
    {
        require(time >= now, "an event in the past");
        events.emplace(time, std::move(action));
    }

    void enter(const Parameters& parameters)
    {
        std::vector<Antenna> antennas;
        for (int index = 0; index < RADIOS; index++) {
            RadioId radio = client.enter(now, "node[" + std::to_string(index) + "]", parameters);
            antennas.push_back({radio, {130.0 * index, 0, 0, 0, 0}, 1.895});
            for (int round = 0; round < ROUNDS; round++) {
                at(now + (10007 * round + 1 + 3701 * index % 9973) * MICROSECOND,
                   [this, radio] { send(radio, BROADCAST, true); });
            }
        }
        client.scene(now, antennas, {});
        for (RadioId radio = 0; radio < RADIOS; radio++) {
            client.listen(now, radio, mode == "listening" ? Audience::model : Audience::statistics);
            if (mode == "whisper") {
                client.acknowledgeWith(now, radio, 1e-9, 3000000);
            }
        }
    }

    void leave()
    {
        for (RadioId radio = 0; radio < RADIOS; radio++) {
            client.leave(now, radio);
        }
    }

    void send(RadioId radio, RadioId destination, bool isQuestion)
    {
        packets[handles] = {radio, isQuestion};
        client.send(now, radio,
                    {handles++, isQuestion ? 800 : 200, destination, isQuestion ? 7 : 4, false, 10, 6000000});
    }

    void received(const Reception& reception) override
    {
        totals["receptions"]++;
        Sent sent = packets.at(reception.handle);
        at(reception.time, [this, sent, radio = reception.radio] {
            require(!sent.isQuestion || mode != "listening" || !client.isSending(now, radio), "a receiver sends");
            if (sent.isQuestion && (radio + sent.sender) % 3 == 0) {
                send(radio, sent.sender, false);
            }
        });
    }

    void signalled(RadioId radio, Time time, Signal signal, Handle handle) override
    {
        totals["signal" + std::to_string(static_cast<int>(signal))]++;
        require(signal != Signal::retriesExceeded || packets.count(handle) == 1, "a released packet is given up");
        if (mode == "listening" || signal == Signal::retriesExceeded) {
            at(time, [] {});
        }
        if (mode == "listening" && signal == Signal::sentPacket) {
            at(time, [this, radio] { require(client.isSending(now, radio), "a radio does not know that it sends"); });
        }
    }

    void released(Handle handle) override { require(packets.erase(handle) == 1, "a packet is released twice"); }

    void switchesAt(RadioId /*radio*/, Time /*time*/) override { totals["switching"]++; }

    void scalar(RadioId /*radio*/, const std::string& module, const std::string& name, double value) override
    {
        totals[module + "." + name] += value;
    }

    Client client;
    std::string mode;
    std::multimap<Time, std::function<void()>> events;
    std::map<Handle, Sent> packets;
    std::map<std::string, double> totals;
    Handle handles = 0;
    Time now = 0;
};

} // namespace

int main(int count, char** arguments)
{
    Parameters parameters;
    for (int index = 3; index + 1 < count; index += 2) {
        parameters[arguments[index]] = arguments[index + 1];
    }
    try {
        Simulator(arguments[1], arguments[2]).run(parameters);
        return 0;
    } catch (const std::exception& failure) {
        std::cerr << failure.what() << "\n";
        return 1;
    }
}
