/**
 * What operations see: every line of the plant, read back from the monitor and rejected topics, so that any instance
 * knows them all. Uses {@code cluster}.
 */
@NullMarked
package io.evenfeed.dispatcher.board;

import org.jspecify.annotations.NullMarked;
