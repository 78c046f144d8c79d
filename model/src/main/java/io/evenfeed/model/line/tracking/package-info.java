/** What happened on the line: takes holds, arrivals and confirmations. It changes facts only. Uses {@code state}. */
@NullMarked
package io.evenfeed.model.line.tracking;

import org.jspecify.annotations.NullMarked;
