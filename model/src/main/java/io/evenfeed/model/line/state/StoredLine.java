package io.evenfeed.model.line.state;

import io.evenfeed.model.line.input.Request;
import io.evenfeed.model.line.input.Spelling;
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
}
