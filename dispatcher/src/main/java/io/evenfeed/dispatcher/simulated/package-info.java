/**
 * Simulated lines as Kafka clients, and the demo's sample plant. They reach the dispatcher through its public topics
 * only, as a real plant does. {@link io.evenfeed.dispatcher.simulated.FeedReader} is the part to copy.
 */
@NullMarked
package io.evenfeed.dispatcher.simulated;

import org.jspecify.annotations.NullMarked;
