/**
 * Turns a JSON file of line settings into {@code configure} events. The entry point is {@code SettingsFile}.
 * Uses {@code bytes}, {@code reading} and the client's messages.
 */
@NullMarked
package io.evenfeed.files.settings;

import org.jspecify.annotations.NullMarked;
