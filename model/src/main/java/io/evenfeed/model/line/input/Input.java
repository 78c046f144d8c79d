package io.evenfeed.model.line.input;

/** Everything that can happen to a line. */
public sealed interface Input permits OrderInput, Cancellation, LineEvent, Tick, SearchResult, RuleSearchResult, Query {
    String line();
}
