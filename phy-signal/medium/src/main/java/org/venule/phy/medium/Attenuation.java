package org.venule.phy.medium;

/** The work for one frame, in two pure stages. Any thread may run either, at any time, with the same result. */
public interface Attenuation {
    /** When the frame goes on air. Earlier frames are needed first. */
    long time();

    /** Finds the candidates and does the work that they share. Called once; returns how many there are. */
    int prepare();

    /** Computes the powers of a range of candidates. Called after {@link #prepare}, and again after a failure. */
    void evaluate(int from, int to);

    /**
     * A hint from a guess that has been evaluated: whether the sender of another guess will hear it first, and then
     * send at another time.
     */
    default boolean upsets(Attenuation guess) {
        return false;
    }
}
