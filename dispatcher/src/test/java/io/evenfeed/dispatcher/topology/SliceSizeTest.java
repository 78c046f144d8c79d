package io.evenfeed.dispatcher.topology;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SliceSizeTest {
    private final SliceSize size = new SliceSize();

    @Test
    void itSettlesOnWhatFitsTheTimeAllowedAndStaysInBounds() {
        assertThat(settledAt(1_000)).isEqualTo(80_000);
        size.took(10, 1_000_000_000);
        assertThat(size.units()).as("after a few paced units").isEqualTo(80_000);
        assertThat(settledAt(10_000)).isEqualTo(8_000);
        assertThat(settledAt(1_000_000)).isEqualTo(4_000);
        assertThat(settledAt(0)).isEqualTo(200_000);
    }

    private int settledAt(long nanosAUnit) {
        for (int slice = 0; slice < 20; slice++) {
            size.took(size.units(), size.units() * nanosAUnit);
        }
        return size.units();
    }
}
