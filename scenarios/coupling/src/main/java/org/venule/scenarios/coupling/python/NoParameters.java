package org.venule.scenarios.coupling.python;

import org.venule.core.app.Parameters;
import org.venule.core.failure.InputException;

/** Those of a part that no scenario has named. */
record NoParameters() implements Parameters {
    @Override
    public boolean flag(String name, boolean fallback) {
        return fallback;
    }

    @Override
    public long integer(String name, long fallback) {
        return fallback;
    }

    @Override
    public double number(String name, double fallback) {
        return fallback;
    }

    @Override
    public double quantity(String name, String unit, double fallback) {
        return fallback;
    }

    @Override
    public long time(String name, long fallback) {
        return fallback;
    }

    @Override
    public String text(String name, String fallback) {
        return fallback;
    }

    @Override
    public InputException refusal(String name, String problem, String remedy) {
        return new InputException(name, problem, remedy);
    }
}
