/** Counts, cycles and the figures that judge them, all exact. Uses nothing but the JDK. */
@NullMarked
package io.evenfeed.model.cycle;

import org.jspecify.annotations.NullMarked;
