/** Decentralised congestion control (ETSI TS 102 687 V1.2.1), as a layer above each radio. */
package org.venule.core.congestion;
