/** Releases units until there is a reason to wait, and announces the next ones. Uses {@code schedule} and {@code pacing}. */
@NullMarked
package io.evenfeed.model.line.release;

import org.jspecify.annotations.NullMarked;
