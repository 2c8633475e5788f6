/** What a node asks of a network interface of any technology, and what the interface may ask of its node. */
package org.venule.core.nic;
