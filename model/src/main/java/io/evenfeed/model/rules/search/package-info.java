/**
 * The local search behind sequence rules. It changes an order by one {@link io.evenfeed.model.rules.search.Move} at a
 * time, and scores each move from the few windows that it touches. Internal.
 */
@NullMarked
package io.evenfeed.model.rules.search;

import org.jspecify.annotations.NullMarked;
