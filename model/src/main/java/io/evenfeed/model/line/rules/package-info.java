/** A line's units as sequence rules see them: which rules hold, what came before, and what is broken. Uses {@code state}. */
@NullMarked
package io.evenfeed.model.line.rules;

import org.jspecify.annotations.NullMarked;
