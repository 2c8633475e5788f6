/** Error curves: how likely a block is lost at a given ratio of signal to interference and noise. */
package org.venule.phy.sidelink.errors;
