/**
 * A line whose trunk forks into one branch a product: see {@link io.evenfeed.model.simulation.ForkingLine}. Uses {@code
 * cycle} and {@code sequencing}. Times are milliseconds from the start of the simulation.
 */
@NullMarked
package io.evenfeed.model.simulation;

import org.jspecify.annotations.NullMarked;
