/**
 * What all workbook formats share: the choice of a sheet, merged cells, number formats, limits, zip and XML.
 * Uses {@code bytes} and {@code sheets}.
 */
@NullMarked
package io.evenfeed.files.sheets.workbook;

import org.jspecify.annotations.NullMarked;
