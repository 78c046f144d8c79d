/**
 * Turns a JSON file of line settings into {@code configure} events, and reads a file of sequence rules. The entry points
 * are {@code SettingsFile} and {@code RulesFile}.
 * Uses {@code bytes}, {@code reading} and the client's messages.
 */
@NullMarked
package io.evenfeed.files.settings;

import org.jspecify.annotations.NullMarked;
