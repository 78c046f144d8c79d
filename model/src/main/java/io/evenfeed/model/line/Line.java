package io.evenfeed.model.line;

import io.evenfeed.model.cycle.Refusal;
import java.time.Instant;

/** What a line does next. Pure: the same state, input and time give the same step. The work for a step is bounded. */
public final class Line {
    /** The most units that an order or an event releases by itself; ticks release the rest. */
    private static final int FIRST_SLICE = 1000;

    private Line() {}

    /**
     * Takes the input, releases what is then due, and reports what changed. The caller sends a {@link Tick} once the
     * new state's {@code wakeAt} has come.
     *
     * @throws Refusal if the input cannot be taken; nothing has changed then
     */
    public static Step apply(LineState state, Records records, Input input, Instant now) {
        Turn turn = new Turn(state, records, now.toEpochMilli());
        Step.Outcome outcome = Step.Outcome.ACCEPTED;
        if (input instanceof Order order) {
            outcome = Orders.take(order, turn);
        } else if (input instanceof LineEvent event) {
            outcome = Events.take(event, turn);
        } else if (input instanceof Searched searched) {
            Drafts.adopt(searched, turn);
        }
        if (outcome == Step.Outcome.DUPLICATE) {
            return Step.duplicate(state);
        }
        Releases.run(turn, input instanceof Tick tick ? tick.units() : FIRST_SLICE);
        Reports.write(turn);
        return turn.finish(outcome, Drafts.wanted(turn));
    }
}
