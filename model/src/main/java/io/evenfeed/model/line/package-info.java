/**
 * The rules of one line, as a pure function: see {@link io.evenfeed.model.line.Line}. Uses {@code cycle} and {@code
 * sequencing}. A time that is not an {@code Instant} is in milliseconds since 1970.
 */
@NullMarked
package io.evenfeed.model.line;

import org.jspecify.annotations.NullMarked;
