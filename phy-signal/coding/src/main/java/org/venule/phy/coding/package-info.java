/**
 * What the radios of 3GPP share, on whichever link: modulations, NR's coding schemes and transport block sizes, and the
 * curves of how likely a block is lost at a given ratio of signal to interference and noise.
 */
package org.venule.phy.coding;
