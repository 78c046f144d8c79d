/** Reads orders and sequences from tables and JSON, and writes release lists. Uses the model and the messages, no Kafka. */
@NullMarked
package io.evenfeed.dispatcher.files;

import org.jspecify.annotations.NullMarked;
