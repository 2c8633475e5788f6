// SPDX-License-Identifier: Apache-2.0
#include "ChildProcess.h"

#include <cerrno>
#include <cstring>
#include <fcntl.h>
#include <pthread.h>
#include <set>
#include <spawn.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

extern char** environ;

namespace venule {

namespace {

/** Never destroyed, because a process may fork or end its children while it exits. */
std::set<ChildProcess*>& living()
{
    static auto* const all = new std::set<ChildProcess*>();
    return *all;
}

} // namespace

ChildProcess::ChildProcess(const std::string& command)
{
    [[maybe_unused]] static const int registered = pthread_atfork(nullptr, nullptr, disownAll);
    int ends[2];
    if (socketpair(AF_UNIX, SOCK_STREAM, 0, ends) != 0) {
        throw ConnectionLost(std::string("there is no socket for Venule: ") + std::strerror(errno));
    }
    // SUMO, which this process may start too, must not keep an end open.
    for (int end : ends) {
        fcntl(end, F_SETFD, FD_CLOEXEC);
    }
    posix_spawn_file_actions_t files;
    posix_spawn_file_actions_init(&files);
    posix_spawn_file_actions_adddup2(&files, ends[1], STDIN_FILENO);
    posix_spawnattr_t attributes;
    posix_spawnattr_init(&attributes);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP);
    // A terminal may otherwise stop a background group that prints.
    std::string script = "trap '' TTOU; exec " + command;
    const char* arguments[] = {"sh", "-c", script.c_str(), nullptr};
    int error = posix_spawn(&child, "/bin/sh", &files, &attributes, const_cast<char**>(arguments), environ);
    posix_spawnattr_destroy(&attributes);
    posix_spawn_file_actions_destroy(&files);
    close(ends[1]);
    socket = ends[0];
    if (error != 0) {
        close(socket);
        throw ConnectionLost(std::string("Venule cannot be started: ") + std::strerror(error));
    }
    living().insert(this);
}

void ChildProcess::disownAll()
{
    for (ChildProcess* each : living()) {
        close(each->socket);
        each->socket = -1;
        each->child = 0;
    }
}

ChildProcess::~ChildProcess()
{
    living().erase(this);
    close(socket);
    awaitEnd();
}

void ChildProcess::write(const char* bytes, std::size_t count)
{
    while (count > 0) {
        ssize_t written = send(socket, bytes, count, MSG_NOSIGNAL);
        if (written >= 0) {
            bytes += written;
            count -= static_cast<std::size_t>(written);
        } else if (errno != EINTR) {
            return;
        }
    }
}

std::size_t ChildProcess::read(char* bytes, std::size_t room)
{
    while (true) {
        ssize_t count = recv(socket, bytes, room, 0);
        if (count > 0) {
            return static_cast<std::size_t>(count);
        }
        if (count == 0 || errno != EINTR) {
            throw ConnectionLost("Venule has ended" + awaitEnd());
        }
    }
}

std::string ChildProcess::awaitEnd()
{
    int status = 0;
    pid_t ended = -1;
    while (child != 0 && (ended = waitpid(child, &status, 0)) < 0 && errno == EINTR) {
    }
    child = 0;
    if (ended < 0) {
        return "";
    }
    return WIFSIGNALED(status) ? " by signal " + std::to_string(WTERMSIG(status))
                               : " with status " + std::to_string(WEXITSTATUS(status));
}

} // namespace venule
