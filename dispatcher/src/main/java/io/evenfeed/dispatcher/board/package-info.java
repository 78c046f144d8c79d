/**
 * Every line of the plant, read back from the monitor, lines and rejected topics, so that any instance
 * knows them all. Uses the client.
 */
@NullMarked
package io.evenfeed.dispatcher.board;

import org.jspecify.annotations.NullMarked;
