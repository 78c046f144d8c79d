package io.evenfeed.dispatcher.http;

import java.util.Map;

/** Answers the requests for one path. A {@code Refusal} becomes status 400. */
@FunctionalInterface
interface Route {
    Response answer(Map<String, String> query);
}
