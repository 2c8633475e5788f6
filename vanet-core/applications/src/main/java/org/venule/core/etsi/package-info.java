/**
 * ETSI ITS-G5: when to generate cooperative awareness messages (EN 302 637-2), and decentralised congestion control
 * (TS 102 687). Any application may use them.
 */
package org.venule.core.etsi;
