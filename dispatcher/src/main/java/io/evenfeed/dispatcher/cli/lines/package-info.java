/**
 * The {@code lines} command, and how settings, calendars and the lines topic read to a person.
 * Uses the client, {@code options} and {@code output}.
 */
@NullMarked
package io.evenfeed.dispatcher.cli.lines;

import org.jspecify.annotations.NullMarked;
