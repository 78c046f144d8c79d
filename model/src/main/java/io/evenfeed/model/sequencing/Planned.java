package io.evenfeed.model.sequencing;

import io.evenfeed.model.cycle.Figures;

/**
 * A sequence as the {@link Sequencer} returns it.
 *
 * @param proven whether no sequence under the same rules has less variance
 */
public record Planned(Sequence sequence, boolean proven) {
    public Figures figures() {
        return sequence.trace().figures(proven);
    }
}
