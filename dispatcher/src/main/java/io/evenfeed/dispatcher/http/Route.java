package io.evenfeed.dispatcher.http;

import java.util.Map;

/** Answers the requests for one path. A {@code Refusal} becomes status 400. */
@FunctionalInterface
interface Route {
    Response answer(Map<String, String> query);

    /** Whether a request has an effect outside this process, so that no other website may cause one. */
    default boolean needsPageHeader() {
        return false;
    }
}
