package io.evenfeed.files.orders;

import io.evenfeed.client.json.Value;
import io.evenfeed.client.json.Value.Member;
import io.evenfeed.files.rows.Splits;
import io.evenfeed.model.cycle.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rows of one period, added up. A file can hold a million of these, so each is a few small arrays. */
final class PeriodTally implements Splits.Summed {
    private static final String[] NO_FIELDS = {};

    private final int firstRow;
    private String[] products = new String[2];
    private int[] counts = new int[2];
    private int size;

    /** Field names alternate with their values. */
    private String[] fields = NO_FIELDS;

    private @Nullable String date;
    private @Nullable String shift;
    private boolean inSeveralShifts;

    PeriodTally(long firstRow) {
        this.firstRow = Math.toIntExact(firstRow);
    }

    @Override
    public long firstRow() {
        return firstRow;
    }

    void add(String product, int count) {
        int found = Arrays.binarySearch(products, 0, size, product);
        if (found >= 0) {
            if (counts[found] + count > Limits.UNITS_OF_TWO_PRODUCTS) {
                throw Limits.passed(
                        "the rows of %s add up to %,d; the limit is %,d units in a period",
                        product, counts[found] + count, Limits.UNITS_OF_TWO_PRODUCTS);
            }
            counts[found] += count;
            return;
        }
        if (size == Limits.PRODUCTS) {
            throw Limits.passed("the period has too many products; the limit is %,d", Limits.PRODUCTS);
        }
        if (size == counts.length) {
            products = Arrays.copyOf(products, size + size / 2);
            counts = Arrays.copyOf(counts, products.length);
        }
        int at = -found - 1;
        System.arraycopy(products, at, products, at + 1, size - at);
        System.arraycopy(counts, at, counts, at + 1, size - at);
        products[at] = product;
        counts[at] = count;
        size++;
    }

    @Override
    public @Nullable String get(String name) {
        int at = indexOf(name);
        return at < 0 ? null : fields[at + 1];
    }

    @Override
    public void set(String name, String value) {
        setIfAbsent(name, value);
        fields[indexOf(name) + 1] = value;
    }

    private int indexOf(String name) {
        for (int i = 0; i < fields.length; i += 2) {
            if (fields[i].equals(name)) {
                return i;
            }
        }
        return -1;
    }

    /** Sets a field, unless an earlier row has. Returns the value that the field has now. */
    @Override
    public String setIfAbsent(String name, String value) {
        String earlier = get(name);
        if (earlier != null) {
            return earlier;
        }
        fields = Arrays.copyOf(fields, fields.length + 2);
        fields[fields.length - 2] = name;
        fields[fields.length - 1] = value;
        return value;
    }

    /** Returns true for the first row that names another shift than the earlier ones. The period then has no shift. */
    boolean addShift(String rowDate, String rowShift) {
        if (date == null) {
            date = rowDate;
            shift = rowShift;
        }
        boolean firstToDiffer = !inSeveralShifts && !(rowDate.equals(date) && rowShift.equals(shift));
        inSeveralShifts |= firstToDiffer;
        return firstToDiffer;
    }

    /** As a message has them. It leaves out those that begin with {@code #}, which only compare rows. */
    List<Member> fields() {
        List<Member> members = new ArrayList<>();
        for (int i = 0; i < fields.length; i += 2) {
            String value = fields[i + 1];
            if (!fields[i].startsWith("#")) {
                members.add(new Member(fields[i], fields[i].equals("breaks") ? breaks(value) : new Value.Text(value)));
            }
        }
        if (date != null && shift != null && !inSeveralShifts) {
            members.add(new Member("date", new Value.Text(date)));
            members.add(new Member("shift", new Value.Text(shift)));
        }
        return members;
    }

    Member counts() {
        return new Member(
                "counts",
                new Value.Members(IntStream.range(0, size)
                        .mapToObj(i -> new Member(products[i], new Value.Numeral(Integer.toString(counts[i]))))
                        .toList()));
    }

    private static Value breaks(String text) {
        return new Value.Items(Stream.of(text.split(" ", -1))
                .map(pause -> pause.split("/", -1))
                .<Value>map(times -> new Value.Members(List.of(
                        new Member("start", new Value.Text(times[0])), new Member("end", new Value.Text(times[1])))))
                .toList());
    }
}
