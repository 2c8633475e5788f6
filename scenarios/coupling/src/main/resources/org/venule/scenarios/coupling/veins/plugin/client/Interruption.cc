// SPDX-License-Identifier: Apache-2.0
#include "Interruption.h"

#include <csignal>
#include <initializer_list>

namespace venule::interruption {

namespace {

using Handler = void (*)(int);

volatile std::sig_atomic_t stopping = 0;
volatile std::sig_atomic_t held = 0;
Handler loopHandler = nullptr;

Handler handlerOf(int signal)
{
    struct sigaction action;
    sigaction(signal, nullptr, &action);
    return action.sa_handler;
}

void replace(const Handler& old, Handler handler)
{
    for (int signal : {SIGINT, SIGTERM}) {
        if (handlerOf(signal) == old) {
            std::signal(signal, handler);
        }
    }
}

void mask(int how)
{
    sigset_t both;
    sigemptyset(&both);
    sigaddset(&both, SIGINT);
    sigaddset(&both, SIGTERM);
    pthread_sigmask(how, &both, nullptr);
}

void note(int signal)
{
    stopping = signal;
    loopHandler(signal);
}

void keep(int signal)
{
    if (signal == SIGINT && (stopping == SIGINT || held == SIGINT)) {
        std::signal(SIGINT, SIG_DFL);
        std::raise(SIGINT);
    }
    held = signal;
}

} // namespace

void defer()
{
    mask(SIG_BLOCK);
}

void watch()
{
    Handler handler = handlerOf(SIGINT);
    if (handler != SIG_DFL && handler != SIG_IGN && handler != note) {
        loopHandler = handler;
        replace(handler, note);
    }
    mask(SIG_UNBLOCK);
}

void hold()
{
    replace(SIG_DFL, keep);
    mask(SIG_UNBLOCK);
}

bool hasStoppedRun()
{
    return stopping != 0;
}

void release()
{
    replace(keep, SIG_DFL);
    mask(SIG_UNBLOCK);
    int due = hasStoppedRun() ? 0 : held;
    stopping = 0;
    held = 0;
    if (due != 0) {
        std::raise(due);
    }
}

} // namespace venule::interruption
