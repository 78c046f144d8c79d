/** The stored formats: a line's rows, and the inbox's records. Uses the model, {@code wire} and Kafka's store API. */
@NullMarked
package io.evenfeed.dispatcher.store;

import org.jspecify.annotations.NullMarked;
