package io.evenfeed.model.line.state;

import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.cycle.Names;
import io.evenfeed.model.cycle.Refusal;
import io.evenfeed.model.line.input.Spelling;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The products of one period in the spelling that it has for them. */
public final class KnownProducts {

    private final List<String> products;
    private @Nullable Map<String, String> byCanonical;

    private KnownProducts(List<String> products) {
        this.products = products;
    }

    /** The products that the period orders, has taken over or has released. A missing period has none. */
    public static KnownProducts of(@Nullable Period period) {
        return new KnownProducts(
                period == null
                        ? List.of()
                        : period.demand().plus(period.released()).products());
    }

    public static KnownProducts in(Counts counts) {
        return new KnownProducts(counts.products());
    }

    /** An exact match wins, because the first release could store two spellings of one name. */
    private @Nullable String find(String name) {
        if (Collections.binarySearch(products, name, Names.ORDER) >= 0) {
            return name;
        }
        if (byCanonical == null) {
            byCanonical = products.stream()
                    .collect(Collectors.toMap(Spelling::canonical, product -> product, (first, second) -> first));
        }
        return byCanonical.get(Spelling.canonical(name));
    }

    /** The period's spelling of the name, or the name itself if the period does not have the product. */
    private String spell(String name) {
        return Objects.requireNonNullElse(find(name), name);
    }

    /** The same, also trying the name that the first release read from the message. */
    public String spell(String name, Map<String, String> formerNames) {
        String known = find(name);
        if (known != null) {
            return known;
        }
        String former = formerNames.get(name);
        return former != null && find(former) != null ? former : name;
    }

    public Set<String> spell(Set<String> names) {
        return names.stream().map(this::spell).collect(Collectors.toUnmodifiableSet());
    }

    /** Refuses counts that give one product in two spellings, as they could mean a sum. */
    public Counts spell(Counts counts, Map<String, String> formerNames) {
        Map<String, Integer> spelled = new HashMap<>();
        Map<String, Integer> seen = new HashMap<>();
        counts.asMap().forEach((name, count) -> {
            String product = spell(name, formerNames);
            Integer first = seen.put(identity(product), count);
            if (first != null) {
                throw new Refusal(
                        "invalid-count",
                        "product " + product + " is given twice, with " + first + " and " + count
                                + ", in spellings that differ only in Unicode composition or in the kind of space;"
                                + " give its total once");
            }
            spelled.put(product, count);
        });
        return Counts.of(spelled);
    }

    public boolean areTheSame(String one, String other) {
        return identity(one).equals(identity(other));
    }

    private String identity(String name) {
        return Objects.requireNonNullElseGet(find(name), () -> Spelling.canonical(name));
    }
}
