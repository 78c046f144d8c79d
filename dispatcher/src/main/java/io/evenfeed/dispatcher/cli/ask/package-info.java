/**
 * The commands that ask a line a question: {@code schedule} and {@code find}.
 * Uses the client, the CSV fields of {@code files}, {@code lines}, {@code options} and {@code output}.
 */
@NullMarked
package io.evenfeed.dispatcher.cli.ask;

import org.jspecify.annotations.NullMarked;
