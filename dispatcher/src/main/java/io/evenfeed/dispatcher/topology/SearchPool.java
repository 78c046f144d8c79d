package io.evenfeed.dispatcher.topology;

import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.line.input.Input;
import io.evenfeed.model.line.input.RuleSearchResult;
import io.evenfeed.model.line.input.SearchResult;
import io.evenfeed.model.line.input.WantedRuleSearch;
import io.evenfeed.model.rules.search.RuleSearch;
import io.evenfeed.model.rules.search.RuleTask;
import io.evenfeed.model.sequencing.Planned;
import io.evenfeed.model.sequencing.Sequencer;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Searches for sequences away from the stream threads, so that other lines keep their pace. A search is a pure function
 * of its task: losing one in a crash costs only its time, and a plant's usual mixes can be remembered. Cancelling a
 * result ends its search.
 */
final class SearchPool {
    private static final int REMEMBERED = 32;

    private final Executor brief;
    private final Executor lengthy;
    private final Map<Counts, Planned> known = new LinkedHashMap<>(16, 0.75f, true);

    /** The full searches under sequence rules take seconds. They go to {@code lengthy}, so that no replan queues behind one. */
    SearchPool(Executor brief, Executor lengthy) {
        this.brief = brief;
        this.lengthy = lengthy;
    }

    /** There are at least two, so that one long search does not hold up all short ones. A thread starts at its first search. */
    static ExecutorService threads(String name) {
        return Executors.newFixedThreadPool(Math.max(2, Runtime.getRuntime().availableProcessors() - 1), search -> {
            Thread thread = new Thread(search, name);
            thread.setDaemon(true);
            return thread;
        });
    }

    CompletableFuture<Input> search(String line, Counts counts) {
        Planned remembered = recall(counts);
        return remembered != null
                ? CompletableFuture.completedFuture(new SearchResult(line, counts, remembered))
                : start(brief, progress -> new SearchResult(line, counts, plan(counts, progress)));
    }

    /** The task is made on the caller's thread. If that fails, the result has the failure, and only its line is stopped. */
    CompletableFuture<Input> search(String line, WantedRuleSearch wanted, Supplier<RuleTask> source) {
        RuleTask task;
        try {
            task = source.get();
        } catch (RuntimeException e) {
            return CompletableFuture.failedFuture(e);
        }
        return start(
                wanted.quick() ? brief : lengthy,
                progress -> new RuleSearchResult(line, wanted, RuleSearch.run(task, progress)));
    }

    private static CompletableFuture<Input> start(Executor executor, Function<DoubleConsumer, Input> search) {
        CompletableFuture<Input> result = new CompletableFuture<>();
        DoubleConsumer endIfCancelled = done -> {
            if (result.isCancelled()) {
                throw new CancellationException();
            }
        };
        return result.completeAsync(() -> search.apply(endIfCancelled), executor);
    }

    private Planned plan(Counts counts, DoubleConsumer progress) {
        Planned planned = recall(counts);
        if (planned == null) {
            planned = Sequencer.plan(counts, Sequencer.Goal.WITHIN_ONE_UNIT, 1, progress);
            remember(counts, planned);
        }
        return planned;
    }

    private synchronized @Nullable Planned recall(Counts counts) {
        return known.get(counts);
    }

    private synchronized void remember(Counts counts, Planned planned) {
        known.put(counts, planned);
        if (known.size() > REMEMBERED) {
            known.remove(known.keySet().iterator().next());
        }
    }
}
