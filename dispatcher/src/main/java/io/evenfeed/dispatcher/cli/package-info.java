/** The commands. They read options, call the other packages and print; no other package uses this one. */
@NullMarked
package io.evenfeed.dispatcher.cli;

import org.jspecify.annotations.NullMarked;
