/** In what order units go: plans periods, ends them and chooses the current one. Uses {@code demand} and {@code pacing}. */
@NullMarked
package io.evenfeed.model.line.schedule;

import org.jspecify.annotations.NullMarked;
