/** What can be said to a line: orders, settings, events, ticks and search results. Uses {@code calendar}. */
@NullMarked
package io.evenfeed.model.line.input;

import org.jspecify.annotations.NullMarked;
