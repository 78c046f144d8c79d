/**
 * Turns the rows of a table, or JSON, into orders. The entry point is {@code OrderFile}.
 * Uses {@code rows}, the stages before it and the client's messages.
 */
@NullMarked
package io.evenfeed.files.orders;

import org.jspecify.annotations.NullMarked;
