package org.venule.phy.medium;

import org.venule.core.nic.Nic;
import org.venule.core.nic.NicContext;

/**
 * A kind of NIC with its settings, as {@code nicType} names it. A scenario may name a class that implements this. That
 * is public, and has a public constructor which takes nothing, or the keys below {@code nic} as {@link
 * org.venule.core.app.Parameters}.
 */
@FunctionalInterface
public interface NicType {
    /** Makes the NIC of one node. One that has a radio {@link NodeRadios#attach attaches} it. */
    Nic create(NicContext context, NodeRadios radios);
}
