/** Evenfeed and OR-Tools CP-SAT behind one interface. It uses {@code days}. */
@NullMarked
package io.evenfeed.bench.rules.solvers;

import org.jspecify.annotations.NullMarked;
