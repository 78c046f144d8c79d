/** From a file's bytes to its cells: encodings, separators, workbooks and size limits. Knows nothing of orders. */
@NullMarked
package io.evenfeed.dispatcher.files.sheets;

import org.jspecify.annotations.NullMarked;
