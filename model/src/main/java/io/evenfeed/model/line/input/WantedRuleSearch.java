package io.evenfeed.model.line.input;

/**
 * Names a search under sequence rules. Every step names it again until its result has come, so this is small, and the
 * caller asks for the task only when the name is new.
 *
 * @param quick whether a running line waits for it
 */
public record WantedRuleSearch(String period, long id, boolean quick) {}
