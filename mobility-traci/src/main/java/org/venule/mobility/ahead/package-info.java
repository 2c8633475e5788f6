/**
 * Computing the next step of the traffic while the network simulation works on this one.
 */
package org.venule.mobility.ahead;
