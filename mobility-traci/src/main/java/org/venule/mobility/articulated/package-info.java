/** Lays trains, trams and articulated buses along their way, of which SUMO reports only the front. */
package org.venule.mobility.articulated;
