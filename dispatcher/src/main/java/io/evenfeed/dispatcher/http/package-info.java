/**
 * The HTTP side, which changes no line: the dashboard and its data, metrics and probes. Uses the model, the client,
 * {@code board} and {@code topology}.
 */
@NullMarked
package io.evenfeed.dispatcher.http;

import org.jspecify.annotations.NullMarked;
