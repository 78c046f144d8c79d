package io.evenfeed.model.line.state;

/** The period that has a place for a serial's unit, and the number of the period that ordered it. */
public record SerialPlace(String period, long origin) {}
