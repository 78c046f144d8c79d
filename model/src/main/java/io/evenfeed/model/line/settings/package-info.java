/** Takes a line's settings, and says which takt, limit and working time apply to a period. Uses {@code state}. */
@NullMarked
package io.evenfeed.model.line.settings;

import org.jspecify.annotations.NullMarked;
