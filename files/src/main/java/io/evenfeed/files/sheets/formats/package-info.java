/**
 * Chooses the reader for a file's format.
 * Uses {@code bytes}, {@code sheets} and the packages beside it.
 */
@NullMarked
package io.evenfeed.files.sheets.formats;

import org.jspecify.annotations.NullMarked;
