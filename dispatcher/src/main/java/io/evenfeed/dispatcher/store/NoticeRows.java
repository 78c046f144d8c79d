package io.evenfeed.dispatcher.store;

import io.evenfeed.dispatcher.store.generated.Stored;
import io.evenfeed.model.line.input.Warning;
import io.evenfeed.model.line.state.Notices;
import java.util.HashMap;
import java.util.Map;
import org.apache.kafka.common.utils.Bytes;
import org.apache.kafka.streams.state.KeyValueStore;

/** The lines' {@link Notices}. Every step asks for them and few lines have any, so all are kept in memory too. */
final class NoticeRows {
    private final Rows<Stored.Notices> rows;
    private final Map<String, Notices> byLine = new HashMap<>();

    NoticeRows(KeyValueStore<Bytes, byte[]> store) {
        rows = Rows.of(store, 'N', Stored.Notices.parser());
        rows.forEach(stored -> byLine.put(stored.getLine(), read(stored)));
    }

    Notices of(String line) {
        return byLine.getOrDefault(line, Notices.NONE);
    }

    void put(String line, Notices notices) {
        if (notices.equals(Notices.NONE)) {
            byLine.remove(line);
            rows.put(rows.key(line, ""), null);
        } else {
            byLine.put(line, notices);
            rows.put(rows.key(line, ""), write(line, notices));
        }
    }

    private static Stored.Notices write(String line, Notices notices) {
        Stored.Notices.Builder stored =
                Stored.Notices.newBuilder().setLine(line).setFaulted(notices.faulted());
        for (Warning warning : notices.warnings()) {
            Stored.Notices.Warning.Builder item =
                    stored.addWarningsBuilder().setCode(warning.code().text()).setMessage(warning.message());
            if (warning.subject() != null) {
                item.setSubject(warning.subject());
            }
        }
        return stored.build();
    }

    /** A warning with a later release's code is dropped, as this release would not know when it ends. */
    private static Notices read(Stored.Notices stored) {
        return new Notices(
                stored.getWarningsList().stream()
                        .flatMap(item -> Warning.Code.of(item.getCode()).stream()
                                .map(code -> new Warning(
                                        code, item.hasSubject() ? item.getSubject() : null, item.getMessage())))
                        .toList(),
                stored.getFaulted());
    }
}
