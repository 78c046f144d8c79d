/** A line's shifts, and the working time that they give. Uses no other package of the line. */
@NullMarked
package io.evenfeed.model.line.calendar;

import org.jspecify.annotations.NullMarked;
