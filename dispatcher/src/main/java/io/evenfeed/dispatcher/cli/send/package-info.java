/**
 * The commands that send an input: {@code submit}, {@code amend}, {@code configure}, {@code hold}, {@code resume},
 * {@code expedite}, {@code thaw} and {@code confirm}.
 * Uses the client, the file readers, {@code ask}, {@code lines}, {@code options} and {@code output}.
 */
@NullMarked
package io.evenfeed.dispatcher.cli.send;

import org.jspecify.annotations.NullMarked;
