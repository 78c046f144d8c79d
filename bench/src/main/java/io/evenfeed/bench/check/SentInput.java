package io.evenfeed.bench.check;

import com.fasterxml.jackson.databind.JsonNode;

/**
 * An input as it was read from its topic.
 *
 * @param location its topic, partition and offset
 * @param at when its sender created it
 * @param answeredAt the timestamp of its receipt, which is when it took effect; {@link Long#MAX_VALUE} without one
 */
record SentInput(String request, String location, long at, long answeredAt, JsonNode value) {}
