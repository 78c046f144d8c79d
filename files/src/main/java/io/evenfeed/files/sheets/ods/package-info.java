/**
 * Reads OpenDocument spreadsheets (.ods).
 * Uses {@code bytes}, {@code sheets} and {@code workbook}.
 */
@NullMarked
package io.evenfeed.files.sheets.ods;

import org.jspecify.annotations.NullMarked;
