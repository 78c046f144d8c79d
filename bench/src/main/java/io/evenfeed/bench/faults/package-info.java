/** Runs the packaged jar under a seeded workload, breaks things, and has the result checked. */
@NullMarked
package io.evenfeed.bench.faults;

import org.jspecify.annotations.NullMarked;
