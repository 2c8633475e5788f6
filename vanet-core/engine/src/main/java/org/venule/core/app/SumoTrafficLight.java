package org.venule.core.app;

import java.util.List;
import org.venule.core.mobility.Answer;
import org.venule.core.mobility.SumoDomain;
import org.venule.core.mobility.TrafficCommand;
import org.venule.core.units.Time;

/** A traffic light. Times are in picoseconds. */
public final class SumoTrafficLight extends SumoObject {
    /** One step of a program, with a letter for each signal. */
    public record Phase(long duration, String state) {}

    SumoTrafficLight(Sumo sumo, String id) {
        super(sumo, SumoDomain.TRAFFIC_LIGHT, id);
    }

    /** For each signal, the lane that leads to it. Part of the map. */
    public List<String> controlledLanes() {
        return ask(0x26).texts();
    }

    /** One of SUMO's letters for each signal, such as {@code GGrr}. */
    public String state() {
        return ask(0x20).text();
    }

    /** The id of the running program. */
    public String program() {
        return ask(0x29).text();
    }

    /** Those of the running program. */
    public List<Phase> phases() {
        return ask(0x2b).items().stream()
                .map(Answer::items)
                .filter(logic -> logic.get(0).text().equals(program()))
                .flatMap(logic -> logic.get(3).items().stream())
                .map(Answer::items)
                .map(phase -> new Phase(Sumo.time(phase.get(0)), phase.get(1).text()))
                .toList();
    }

    /** The place of the present phase in the program. */
    public int phaseIndex() {
        return ask(0x28).integer();
    }

    /** The whole length of the present phase, as the program has it. */
    public long phaseDuration() {
        return Sumo.time(ask(0x24));
    }

    /** The simulated time at which the present phase is due to end. */
    public long nextSwitch() {
        return Sumo.time(ask(0x2d));
    }

    /** Sets all signals, and stops the program. */
    public void setState(String state) {
        sumo().steer(new TrafficCommand.SetLightState(id(), state));
    }

    /** Jumps to a phase of the program. */
    public void setPhaseIndex(int index) {
        sumo().steer(new TrafficCommand.SetLightPhase(id(), index));
    }

    /** Lets the present phase end that long after the last step. */
    public void setPhaseDuration(long duration) {
        set(0x24, Time.toSeconds(duration));
    }

    /** Switches to another program. */
    public void setProgram(String program) {
        sumo().steer(new TrafficCommand.SetLightProgram(id(), program));
    }
}
