package org.venule.phy.cellular.frame;

/** From the base station, or to it. */
public enum LinkDirection {
    DOWN,
    UP
}
