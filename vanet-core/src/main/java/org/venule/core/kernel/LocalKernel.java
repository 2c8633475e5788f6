package org.venule.core.kernel;

/** A kernel that can run one process's share of a model. Its units are {@link KernelUnit}s. */
public interface LocalKernel extends Kernel {
    /** No pending event of a unit is earlier than this; {@code Time.NEVER} if there is none. */
    long firstEventTime();
}
