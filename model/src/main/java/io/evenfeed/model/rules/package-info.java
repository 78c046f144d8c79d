/** What a sequence rule selects and asks. Uses {@code cycle}. */
@NullMarked
package io.evenfeed.model.rules;

import org.jspecify.annotations.NullMarked;
