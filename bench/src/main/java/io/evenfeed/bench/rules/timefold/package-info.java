/** Car sequencing as a Timefold model. It uses {@code days} and {@code solvers}. Timefold needs its classes to be public. */
@NullMarked
package io.evenfeed.bench.rules.timefold;

import org.jspecify.annotations.NullMarked;
