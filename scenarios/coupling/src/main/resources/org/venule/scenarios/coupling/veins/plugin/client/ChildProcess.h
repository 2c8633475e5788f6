// SPDX-License-Identifier: Apache-2.0
#pragma once

#include <cstddef>
#include <stdexcept>
#include <string>
#include <sys/types.h>

namespace venule {

/** Venule has ended, or has never started. */
struct ConnectionLost : std::runtime_error {
    using std::runtime_error::runtime_error;
};

/**
 * A shell command with a private socket for its standard input. No other process can reach the socket, and it closes
 * however either side ends. The child has a process group of its own, so that it outlives Ctrl-C for as long as this
 * process needs to collect results.
 */
class ChildProcess {
public:
    explicit ChildProcess(const std::string& command);
    ChildProcess(const ChildProcess&) = delete;
    ChildProcess& operator=(const ChildProcess&) = delete;

    /** Closes the socket and waits for the child. */
    ~ChildProcess();

    /** Does nothing once the child has ended, whose last words may still wait to be read. */
    void write(const char* bytes, std::size_t count);

    /** Waits for at least one byte, and returns how many it has read. */
    std::size_t read(char* bytes, std::size_t room);

private:
    /** Runs in a forked copy of this process, such as the one in which Veins waits for SUMO. It never calls exec. */
    static void disownAll();

    std::string awaitEnd();

    int socket = -1;
    pid_t child = 0;
};

} // namespace venule
