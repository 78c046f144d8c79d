/** Puts units in order: ESA, the rest of a disturbed period, and more than two products. Uses {@code cycle}. */
@NullMarked
package io.evenfeed.model.sequencing;

import org.jspecify.annotations.NullMarked;
