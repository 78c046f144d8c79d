package io.evenfeed.model.sequencing;

/** Where a product's first and last unit would stand if no other product were in the way. The rest lie evenly between. */
record IdealEnds(double first, double last) {
    /** The positions that a unit may take. */
    record Window(int earliest, int latest) {
        /**
         * The nearest position in the window. Positions outside it keep their order, within half a place, so that the
         * most overdue of several products goes first.
         */
        double nearest(double position) {
            double inside = Math.max(earliest, Math.min(latest, position));
            double outside = position - inside;
            return inside + outside / (2 * (Math.abs(outside) + latest - earliest + 1));
        }
    }

    /** For units that follow one at {@code before}, with gaps as near to {@code gap} as their windows allow. */
    static IdealEnds following(int before, double gap, int count, Window ofFirst, Window ofLast) {
        double last = ofLast.nearest(before + count * gap);
        if (count == 1) {
            return new IdealEnds(last, last);
        }
        double even = before + (last - before) / count;
        double first = ofFirst.nearest(even);
        return new IdealEnds(first, first == even ? last : ofLast.nearest(first + (count - 1) * gap));
    }

    /** For units that stand between two fixed ones. */
    static IdealEnds between(int before, int after, int count, Window ofFirst, Window ofLast) {
        double first = ofFirst.nearest(before + (double) (after - before) / (count + 1));
        return new IdealEnds(first, count == 1 ? first : ofLast.nearest(after - (after - first) / count));
    }

    /** The position of unit j, from 0, of {@code count}. */
    double of(int j, int count) {
        return count == 1 ? first : first + (last - first) * j / (count - 1);
    }
}
