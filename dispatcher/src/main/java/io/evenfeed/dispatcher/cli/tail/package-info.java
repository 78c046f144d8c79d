/**
 * The {@code tail} command, which prints a topic.
 * Uses the client, {@code lifecycle}, {@code lines}, {@code options} and {@code output}.
 */
@NullMarked
package io.evenfeed.dispatcher.cli.tail;

import org.jspecify.annotations.NullMarked;
