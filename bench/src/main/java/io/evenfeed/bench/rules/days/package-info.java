/** The days to solve, and the count by which every result is judged. The count shares no code with the model. */
@NullMarked
package io.evenfeed.bench.rules.days;

import org.jspecify.annotations.NullMarked;
