package org.venule.strategies.attenuation;

import org.venule.core.mac.Foresight;
import org.venule.phy.medium.Attenuation;

/** The separate, chunked and hybrid strategies, which differ only in how they divide a frame into tasks. */
final class BackgroundStrategy implements Strategy {
    private final Division division;
    private final JobBoard board;
    private final Foresight foresight;

    BackgroundStrategy(Division division, JobBoard board, Foresight foresight) {
        this.division = division;
        this.board = board;
        this.foresight = foresight;
    }

    @Override
    public Foresight foresight() {
        return foresight;
    }

    @Override
    public Job submit(Attenuation attenuation) {
        return new BackgroundJob(attenuation, division, board);
    }

    @Override
    public Job submitEarly(Attenuation attenuation) {
        BackgroundJob job = new BackgroundJob(attenuation, division, board);
        board.postGuess(job);
        return job;
    }

    @Override
    public StrategyProfile profile() {
        return board.meters().profile(division.name());
    }
}
