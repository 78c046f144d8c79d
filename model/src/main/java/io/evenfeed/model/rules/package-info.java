/** Sequence rules: what they ask, how a sequence breaks them, and the sequence that keeps them best. Uses {@code sequencing}. */
@NullMarked
package io.evenfeed.model.rules;

import org.jspecify.annotations.NullMarked;
