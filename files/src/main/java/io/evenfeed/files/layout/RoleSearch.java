package io.evenfeed.files.layout;

import io.evenfeed.files.reading.ColumnRole;
import io.evenfeed.files.reading.ExportHeaders;
import io.evenfeed.files.reading.TableOptions;
import io.evenfeed.files.reading.Vocabulary;
import io.evenfeed.model.cycle.Refusal;
import java.util.List;

/** Gives a header's columns their roles: those of {@code --column}, and then those that their names show. */
final class RoleSearch {
    private final Header header;

    RoleSearch(Header header) {
        this.header = header;
    }

    void run(List<TableOptions.Mapping> mappings) {
        mappings.forEach(this::map);
        recogniseExport();
        for (ColumnRole role : ColumnRole.values()) {
            if (!header.has(role)) {
                recognise(role);
            }
        }
        if (header.has(ColumnRole.PRODUCT) && !header.has(ColumnRole.QUANTITY)) {
            header.free()
                    .filter(column -> header.periodRole(column) != null)
                    .boxed()
                    .toList()
                    .forEach(column -> header.assign(ColumnRole.QUANTITY, column));
            if (header.has(ColumnRole.QUANTITY)) {
                header.setAcross();
            }
        }
        if (header.has(ColumnRole.PRODUCT) && !header.has(ColumnRole.QUANTITY) && header.surelyHasProducts()) {
            header.free()
                    .filter(column -> Vocabulary.isTotal(header.name(column)))
                    .findFirst()
                    .ifPresent(column -> header.assign(ColumnRole.QUANTITY, column));
        }
    }

    private void map(TableOptions.Mapping mapping) {
        String called = mapping.header();
        int column = header.columnCalled(called);
        if (column < 0 || header.role(column) != null || (header.has(mapping.role()) && !mayRepeat(mapping.role()))) {
            header.errors()
                    .add("--column " + mapping.role().word() + "=" + Refusal.brief(called)
                            + (column < 0
                                    ? " names no column; the header is " + header.shown()
                                    : " clashes with another --column"));
            return;
        }
        header.assignAsMapped(mapping.role(), column);
    }

    /** An export's own names win only over the vaguest of the usual ones. */
    private void recogniseExport() {
        boolean ownQuantity = !header.has(ColumnRole.QUANTITY)
                && bestRank(ColumnRole.QUANTITY) > 1
                && header.find(ExportHeaders.QUANTITY) >= 0;
        if (bestRank(ColumnRole.PRODUCT) > (ownQuantity ? 1 : 2)) {
            if (header.assignFirst(ColumnRole.PRODUCT, ExportHeaders.PRODUCT)) {
                header.setExport();
            }
        }
        if (ownQuantity && (header.has(ColumnRole.PRODUCT) || bestRank(ColumnRole.PRODUCT) != ColumnRole.NO_MATCH)) {
            if (header.assignFirst(ColumnRole.QUANTITY, ExportHeaders.QUANTITY)) {
                header.setExport();
            }
        }
    }

    private int bestRank(ColumnRole role) {
        return header.candidates()
                .map(column -> role.rank(header.key(column)))
                .min()
                .orElse(ColumnRole.NO_MATCH);
    }

    private void recognise(ColumnRole role) {
        int best = bestRank(role);
        if (best == ColumnRole.NO_MATCH) {
            return;
        }
        List<Integer> found = header.candidates()
                .filter(column -> role.rank(header.key(column)) == best)
                .boxed()
                .toList();
        if (found.size() > 1 && !mayRepeat(role)) {
            header.errors()
                    .add("%s and %s can both be the %s; choose with --column %s=HEADER, or by the column's number"
                            .formatted(
                                    header.label(found.get(0)), header.label(found.get(1)), role.word(), role.word()));
        }
        found.forEach(column -> header.assign(role, column));
    }

    private static boolean mayRepeat(ColumnRole role) {
        return role == ColumnRole.IGNORE
                || role == ColumnRole.COUNTS
                || role == ColumnRole.BREAK
                || role == ColumnRole.ATTRIBUTE;
    }
}
