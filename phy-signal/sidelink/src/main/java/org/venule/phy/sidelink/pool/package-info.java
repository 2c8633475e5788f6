/**
 * The sidelink's grid of slots and subchannels: which resource blocks a transmission takes, how many bits they carry,
 * and where in the channel its power goes.
 */
package org.venule.phy.sidelink.pool;
