/** The entry point of the measurements. Nothing in the product depends on them. */
@NullMarked
package io.evenfeed.bench;

import org.jspecify.annotations.NullMarked;
