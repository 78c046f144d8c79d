package io.evenfeed.model.line.input;

import io.evenfeed.model.rules.search.RuleSearch;

/** The answer to a step's {@code wantedRuleSearch}. A stale one does nothing. */
public record RuleSearchResult(String line, WantedRuleSearch wanted, RuleSearch.Result found) implements Input {}
