/**
 * Reads delimited text, such as CSV and TSV.
 * Uses {@code bytes} and {@code sheets}.
 */
@NullMarked
package io.evenfeed.files.sheets.text;

import org.jspecify.annotations.NullMarked;
