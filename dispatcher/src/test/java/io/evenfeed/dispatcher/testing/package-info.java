/** What integration tests share: a real broker, and the packaged jar as a process. */
@NullMarked
package io.evenfeed.dispatcher.testing;

import org.jspecify.annotations.NullMarked;
