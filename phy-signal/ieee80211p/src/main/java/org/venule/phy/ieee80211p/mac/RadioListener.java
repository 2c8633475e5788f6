package org.venule.phy.ieee80211p.mac;

import org.jspecify.annotations.Nullable;
import org.venule.core.nic.Loss;
import org.venule.core.nic.NicUser;
import org.venule.core.radio.Reception;
import org.venule.core.radio.Transmission;

/**
 * What a radio tells its MAC, in the order in which it has happened. At the end of a copy that is: decoded or lost,
 * then idle, then deliver.
 */
public interface RadioListener {
    /**
     * Whether the MAC would act on a change of the channel or a lost frame. It is then told of each when it happens.
     * Otherwise it may be told later, and must only keep its books.
     */
    boolean isWaiting();

    /**
     * Where broadcasts go if the MAC would only count them and hand them on, or else null. While it does not wait, the
     * radio may then do so without it.
     */
    @Nullable
    NicUser broadcastUser();

    /** May be repeated while the channel stays busy. */
    void channelBusy(long time);

    void channelIdle(long time);

    /**
     * May take several calls of {@link #channelBusy} and {@link #channelIdle} at once, and tells whether it did.
     *
     * @param times from {@code first} on, {@code count} times at which the channel has turned busy and idle by turns
     */
    default boolean wasBusy(long[] times, int first, int count) {
        return false;
    }

    void sendingEnded();

    /** Draws whether an error rate strikes a frame that the radio has decoded. It is then {@link #lost}. */
    default boolean discards(Transmission frame) {
        return false;
    }

    /** Comes when the frame ends. Tells whether it is to be {@link #deliver delivered}. */
    boolean decoded(Reception reception);

    /** The frame that the radio was locked on to is lost: to noise, to interference or to a frame error. */
    void lost(Loss cause);

    /** Comes after the channel has turned idle, so that an answer finds it idle and draws no backoff. */
    void deliver(Reception reception);
}
