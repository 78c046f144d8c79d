package io.evenfeed.dispatcher.board;

import io.evenfeed.client.output.WarningMessage;
import java.time.Instant;

/** A warning about a line that has had no order. */
public record LineWarning(String line, WarningMessage warning, Instant at) {}
