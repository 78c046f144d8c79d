package io.evenfeed.model.line.state;

/** Records for the schedule topic. The times of announced units are the expected ones. */
public record Announcement(Type type, Slice slice) {
    public enum Type {
        ANNOUNCED,
        WITHDRAWN
    }
}
