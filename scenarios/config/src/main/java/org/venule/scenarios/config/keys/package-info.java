/** What a key is, and how its values are read and checked for the network or for a vector of nodes. */
package org.venule.scenarios.config.keys;
