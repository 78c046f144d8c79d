package io.evenfeed.dispatcher.topology;

import io.evenfeed.model.line.input.Input;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The searches that a partition's lines have asked for, at most one of each kind a line. For the task's own thread. */
final class Searches {
    enum Kind {
        UNDER_RULES,
        EVEN
    }

    private record Key(String line, Kind kind) {}

    private record Search(Object wanted, CompletableFuture<Input> result) {}

    private final Map<Key, Search> open = new HashMap<>();
    private final Queue<String> finished = new ConcurrentLinkedQueue<>();

    /** Makes this the line's search of its kind, and starts it if it is new. Another one is cancelled. */
    @SuppressWarnings("FutureReturnValueIgnored") // A failure is thrown by take.
    <T> void want(String line, Kind kind, @Nullable T wanted, Function<T, CompletableFuture<Input>> start) {
        Key key = new Key(line, kind);
        Search old = open.get(key);
        if (old != null && old.wanted().equals(wanted)) {
            return;
        }
        if (old != null) {
            open.remove(key);
            old.result().cancel(false);
        }
        if (wanted != null) {
            CompletableFuture<Input> result = start.apply(wanted);
            open.put(key, new Search(wanted, result));
            result.whenComplete((input, error) -> finished.add(line));
        }
    }

    boolean anyOpen() {
        return !open.isEmpty();
    }

    boolean hasFinished(String line) {
        return finishedFor(line).isPresent();
    }

    /** Names the lines whose search has finished since the last call. */
    void drainFinished(Consumer<String> lines) {
        for (String line = finished.poll(); line != null; line = finished.poll()) {
            if (hasFinished(line)) {
                lines.accept(line);
            }
        }
    }

    /** One of the line's searches as an input, if any has finished. */
    Optional<Input> take(String line) {
        return finishedFor(line).map(open::remove).map(search -> search.result().join());
    }

    void cancelAll() {
        open.values().forEach(search -> search.result().cancel(false));
    }

    private Optional<Key> finishedFor(String line) {
        if (anyOpen()) {
            for (Kind kind : Kind.values()) {
                Search search = open.get(new Key(line, kind));
                if (search != null && search.result().isDone()) {
                    return Optional.of(new Key(line, kind));
                }
            }
        }
        return Optional.empty();
    }
}
