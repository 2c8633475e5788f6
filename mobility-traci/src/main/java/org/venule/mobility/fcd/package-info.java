/**
 * Traffic from SUMO's <a href="https://sumo.dlr.de/docs/Simulation/Output/FCDOutput.html">floating car data</a>.
 */
package org.venule.mobility.fcd;
