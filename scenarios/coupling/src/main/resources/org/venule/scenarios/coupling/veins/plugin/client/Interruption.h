// SPDX-License-Identifier: Apache-2.0
#pragma once

/**
 * Follows Ctrl-C and SIGTERM through a run of a simulator that handles them only in its event loop, and then finishes
 * the run as it does a whole one. Call the functions in this order.
 */
namespace venule::interruption {

/** The event loop is about to install its handlers. The signals wait for watch(), so that none is missed. */
void defer();

/** In the first event: notes the signals from now on, and passes them to the loop's handlers. */
void watch();

/** The loop is over, and results are being written. Of the signals that would now kill, only a second Ctrl-C does. */
void hold();

/** Whether a signal has ended the loop. */
bool hasStoppedRun();

/** The results are saved. A signal that was held takes its course, unless an earlier one has stopped the run. */
void release();

} // namespace venule::interruption
