/** The error that ends a command with one line. Uses nothing but the JDK, so any package may use it. */
@NullMarked
package io.evenfeed.dispatcher.failure;

import org.jspecify.annotations.NullMarked;
