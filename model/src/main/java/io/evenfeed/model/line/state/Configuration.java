package io.evenfeed.model.line.state;

import io.evenfeed.model.line.input.LineSettings;
import org.jspecify.annotations.Nullable;

/** A line's settings, with the highest revision seen. */
public record Configuration(LineSettings settings, @Nullable Long revision) {}
