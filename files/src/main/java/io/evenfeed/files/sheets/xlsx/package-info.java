/**
 * Reads .xlsx workbooks (ECMA-376).
 * Uses {@code bytes}, {@code sheets} and {@code workbook}.
 */
@NullMarked
package io.evenfeed.files.sheets.xlsx;

import org.jspecify.annotations.NullMarked;
