/** Which of a table's rows are orders, and whether they may be added up. Uses {@code layout}. */
@NullMarked
package io.evenfeed.files.rows;

import org.jspecify.annotations.NullMarked;
