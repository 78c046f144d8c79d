/**
 * The way to a Kafka cluster: its settings, its clients, Evenfeed's topics, and sending to and reading from them. Uses
 * the model and {@code wire}.
 */
@NullMarked
package io.evenfeed.dispatcher.cluster;

import org.jspecify.annotations.NullMarked;
