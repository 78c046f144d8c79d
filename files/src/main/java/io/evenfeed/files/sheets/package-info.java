/**
 * Rows of cells, which every table format is turned into. The packages below read the formats.
 * Uses no other package of this module.
 */
@NullMarked
package io.evenfeed.files.sheets;

import org.jspecify.annotations.NullMarked;
