/**
 * Reads the HTML and the SpreadsheetML 2003 that ERP systems save as .xls.
 * Uses {@code bytes}, {@code sheets} and {@code workbook}.
 */
@NullMarked
package io.evenfeed.files.sheets.markup;

import org.jspecify.annotations.NullMarked;
