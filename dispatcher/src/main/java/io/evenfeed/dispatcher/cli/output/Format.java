package io.evenfeed.dispatcher.cli.output;

/** The values of {@code --format}. */
public enum Format {
    TEXT,
    JSON,
    CSV
}
