package io.evenfeed.model.line.calendar;

import java.time.LocalDate;
import java.util.List;

/**
 * A shift on one date, as instants.
 *
 * @param date on which it starts
 * @param working the parts outside its breaks, in order; there is at least one
 */
public record DatedShift(String name, LocalDate date, Span whole, List<Span> working) {}
