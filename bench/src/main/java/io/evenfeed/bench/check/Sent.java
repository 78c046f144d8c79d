package io.evenfeed.bench.check;

import com.fasterxml.jackson.databind.JsonNode;

/**
 * An input as it stands on its topic.
 *
 * @param place its topic, partition and offset
 * @param at when its sender made it
 */
record Sent(String request, String place, long at, JsonNode value) {}
