/** The way to a Kafka cluster: its settings, its clients and Evenfeed's topics on it. Knows no message format. */
@NullMarked
package io.evenfeed.dispatcher.cluster;

import org.jspecify.annotations.NullMarked;
