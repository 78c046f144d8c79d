package io.evenfeed.model.line.state;

/** The unit that an event was about. Its sender may have known only a {@code seq} or a serial. */
public record EventUnit(long seq, String period, String product) {}
