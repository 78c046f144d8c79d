/** Measures the packaged jar on a real broker, each figure beside its baseline. */
@NullMarked
package io.evenfeed.bench.speed;

import org.jspecify.annotations.NullMarked;
