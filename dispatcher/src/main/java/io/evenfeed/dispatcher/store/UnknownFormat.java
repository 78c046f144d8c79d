package io.evenfeed.dispatcher.store;

import org.apache.kafka.streams.errors.StreamsException;

/** Stored bytes that this release cannot read. The dispatcher stops rather than guess what a line has released. */
final class UnknownFormat extends StreamsException {
    UnknownFormat(String message) {
        super(message);
    }
}
