package io.evenfeed.model.sequencing;

import java.util.NoSuchElementException;
import java.util.PrimitiveIterator;

/**
 * Reads a {@link Grammar} at a constant cost a unit, without allocating.
 *
 * <p>A unit is one bit. For every symbol of at most 64 units the cursor keeps a tile: a machine word filled with copies
 * of that symbol. One descent through the rules, which are fewer than the bits in a word, reaches a tile and so yields
 * dozens of units; each of those is then a shift.
 */
final class GrammarCursor implements PrimitiveIterator.OfInt {
    private final Grammar grammar;
    private final long[] tiles;
    private int position;
    private long bits;
    private int buffered;

    GrammarCursor(Grammar grammar, int position) {
        this.grammar = grammar;
        this.position = position;
        tiles = new long[grammar.root() + 1];
        tiles[Grammar.SECOND] = -1L;
        for (int symbol = 0; symbol < tiles.length; symbol++) {
            int length = grammar.lengthOf(symbol);
            if (Grammar.isRule(symbol) && length > 0 && length <= Long.SIZE) {
                Grammar.Rule rule = grammar.rule(symbol);
                int heads = length - grammar.lengthOf(rule.tail());
                long tile = low(tiles[rule.head()], heads) | low(tiles[rule.tail()], length - heads) << heads;
                for (int filled = length; filled < Long.SIZE; filled *= 2) {
                    tile |= tile << filled;
                }
                tiles[symbol] = tile;
            }
        }
    }

    @Override
    public boolean hasNext() {
        return buffered > 0 || position < grammar.length();
    }

    @Override
    public int nextInt() {
        if (buffered == 0) {
            refill();
        }
        int unit = (int) bits & 1;
        bits >>>= 1;
        buffered--;
        return unit;
    }

    private void refill() {
        if (position == grammar.length()) {
            throw new NoSuchElementException();
        }
        int symbol = grammar.root();
        int offset = position;
        int room = grammar.length() - position;
        while (grammar.lengthOf(symbol) > Long.SIZE) {
            Grammar.Rule rule = grammar.rule(symbol);
            int head = grammar.lengthOf(rule.head());
            int heads = head * rule.times();
            if (offset < heads) {
                room = heads - offset;
                offset = offset < head ? offset : offset % head;
                symbol = rule.head();
            } else {
                offset -= heads;
                symbol = rule.tail();
                room = grammar.lengthOf(symbol) - offset;
            }
        }
        bits = tiles[symbol] >>> offset;
        buffered = Math.min(room, Long.SIZE - offset);
        position += buffered;
    }

    private static long low(long word, int bits) {
        return bits == 0 ? 0 : word & (-1L >>> (Long.SIZE - bits));
    }
}
