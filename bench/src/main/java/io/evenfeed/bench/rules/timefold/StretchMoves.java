package io.evenfeed.bench.rules.timefold;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.heuristic.move.AbstractMove;
import ai.timefold.solver.core.impl.heuristic.selector.move.factory.MoveIteratorFactory;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Custom moves that reverse a stretch of the order or swap its two ends. Short stretches are drawn most often. */
public final class StretchMoves implements MoveIteratorFactory<Schedule, StretchMoves.Move> {
    private static final int LONGEST_DISTANCE = 50;
    private static final double SHARE_OF_REVERSALS = 0.8;

    /** Swaps the ends of a stretch, and goes on inwards for so many pairs. */
    public static final class Move extends AbstractMove<Schedule> {
        private final List<Slot> slots;
        private final int first;
        private final int last;
        private final int pairs;

        private Move(List<Slot> slots, int first, int last, int pairs) {
            this.slots = slots;
            this.first = first;
            this.last = last;
            this.pairs = pairs;
        }

        @Override
        public boolean isMoveDoable(ScoreDirector<Schedule> director) {
            return differ(slots.get(first), slots.get(last));
        }

        @Override
        protected void doMoveOnGenuineVariables(ScoreDirector<Schedule> director) {
            for (int pair = 0; pair < pairs; pair++) {
                Slot left = slots.get(first + pair);
                Slot right = slots.get(last - pair);
                if (differ(left, right)) {
                    Product ofLeft = left.getProduct();
                    assign(director, left, right.getProduct());
                    assign(director, right, ofLeft);
                }
            }
        }

        private static boolean differ(Slot left, Slot right) {
            return left.getProduct().index() != right.getProduct().index();
        }

        private static void assign(ScoreDirector<Schedule> director, Slot slot, Product product) {
            director.beforeVariableChanged(slot, "product");
            slot.setProduct(product);
            director.afterVariableChanged(slot, "product");
        }
    }

    @Override
    public long getSize(ScoreDirector<Schedule> director) {
        return 2L * LONGEST_DISTANCE * director.getWorkingSolution().slots.size();
    }

    @Override
    public Iterator<Move> createOriginalMoveIterator(ScoreDirector<Schedule> director) {
        throw new UnsupportedOperationException("these moves are only drawn at random");
    }

    @Override
    public Iterator<Move> createRandomMoveIterator(ScoreDirector<Schedule> director, Random random) {
        List<Slot> slots = director.getWorkingSolution().slots;
        return Stream.generate(() -> draw(slots, random)).iterator();
    }

    private static Move draw(List<Slot> slots, Random random) {
        int distance = 1 + random.nextInt(1 + random.nextInt(Math.min(LONGEST_DISTANCE, slots.size() - 1)));
        int first = random.nextInt(slots.size() - distance);
        return new Move(
                slots, first, first + distance, random.nextDouble() < SHARE_OF_REVERSALS ? (distance + 1) / 2 : 1);
    }
}
