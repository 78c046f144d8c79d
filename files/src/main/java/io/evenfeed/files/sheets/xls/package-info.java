/**
 * Reads the .xls workbooks of Excel 97 to 2003 (BIFF8), with the record classes of Apache POI.
 * Uses {@code bytes}, {@code sheets} and {@code workbook}.
 */
@NullMarked
package io.evenfeed.files.sheets.xls;

import org.jspecify.annotations.NullMarked;
