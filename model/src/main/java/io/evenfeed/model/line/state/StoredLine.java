package io.evenfeed.model.line.state;

import io.evenfeed.model.line.input.Request;
import io.evenfeed.model.line.input.Spelling;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rest of one line's state, which a step looks into only where it has to. A step never changes it. */
public interface StoredLine {
    @Nullable
    Period period(String name);

    /** The name of a stored period that is the same name in another {@linkplain Spelling#canonical spelling}. */
    @Nullable
    String otherSpelling(String period);

    /** The next key of the same status, or null if there is none. */
    @Nullable
    QueueKey after(QueueKey key);

    /** The key of the period that finished last. It is asked for only when there is one. */
    QueueKey lastComplete();

    SeqSet counted(SeqSet.Kind kind);

    Notices notices();

    /** It is asked for only if the line is {@linkplain LineState#configured configured}. */
    Configuration configuration();

    /** It is asked for only if the line is configured. */
    RecentUnits recent();

    /** Whether the id is among the last {@link Request#EVENT_IDS_KEPT} that steps have given. */
    boolean hasEventId(String id);

    /** It is asked for only if the period with this number {@linkplain UnitTotals#hasList has one}. */
    UnitList units(long period);

    @Nullable
    SerialPlace serial(String serial);

    /** The names of the periods, oldest first. Empty for an unknown id. */
    List<String> periodsOfWorkOrder(String id);

    /** The run that begins last at or before this {@code seq}. */
    @Nullable
    PastRun runReaching(long seq);

    /** The {@code firstSeq} of the first runs, up to the first one that was not written before this time. */
    List<Long> oldestRuns(Instant writtenBefore, int most);
}
