/** The public messages: reads orders and line events, writes everything else. Uses the model and Jackson, not Kafka. */
@NullMarked
package io.evenfeed.dispatcher.wire;

import org.jspecify.annotations.NullMarked;
