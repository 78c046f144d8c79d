/** Processes, brokers and clients on loopback, for the fault suite and the measurements. */
@NullMarked
package io.evenfeed.bench.rig;

import org.jspecify.annotations.NullMarked;
