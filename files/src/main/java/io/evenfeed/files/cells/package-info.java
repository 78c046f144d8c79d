/**
 * Reads one cell as a name, a number, a date or a takt, and writes text as a field of CSV.
 * Uses {@code sheets} and {@code reading}.
 */
@NullMarked
package io.evenfeed.files.cells;

import org.jspecify.annotations.NullMarked;
