package io.evenfeed.client.json;

import io.evenfeed.model.cycle.Names;
import io.evenfeed.model.cycle.Refusal;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An object's fields, found in any letter case and with or without separators. A null field counts as absent. */
public final class Fields {
    /** A member whose name looks like that of the field {@code meant}. */
    public record Misnamed(Value.Member member, String meant) {}

    private static final Pattern INTEGER = Pattern.compile("-?\\d+");

    private final String what;
    private final Map<String, List<Value.Member>> members = new LinkedHashMap<>();

    private Fields(String what, List<Value.Member> given) {
        this.what = what;
        for (Value.Member member : given) {
            members.computeIfAbsent(key(member.name()), key -> new ArrayList<>(1))
                    .add(member);
        }
    }

    /** The fields of {@code value}, which errors call {@code what}. */
    public static Fields of(String what, Value value) {
        if (value instanceof Value.Members object) {
            return new Fields(what, object.members());
        }
        throw new Refusal("invalid-field", what + " is " + value.shown() + "; it should be a JSON object");
    }

    /** A field's name in lower case, without spaces, hyphens and underscores. */
    public static String key(String name) {
        return isKey(name)
                ? name
                : Names.strip(name)
                        .toLowerCase(Locale.ROOT)
                        .replace("_", "")
                        .replace("-", "")
                        .replace(" ", "");
    }

    /** The first member that names this field, in any spelling, and is not null. */
    public static Value.@Nullable Member find(List<Value.Member> members, String field) {
        String key = key(field);
        for (Value.Member member : members) {
            if (!member.value().isNull() && key(member.name()).equals(key)) {
                return member;
            }
        }
        return null;
    }

    private static boolean isKey(String name) {
        for (int i = 0; i < name.length(); i++) {
            if (name.charAt(i) < 'a' || name.charAt(i) > 'z') {
                return false;
            }
        }
        return true;
    }

    public List<Value.Member> members() {
        List<Value.Member> all = new ArrayList<>(members.size());
        members.values().forEach(all::addAll);
        return Collections.unmodifiableList(all);
    }

    public String line() {
        return name("line");
    }

    /** The value of a field, under any of its spellings; they must not disagree. */
    public @Nullable Value find(String... spellings) {
        Value.Member found = null;
        for (String spelling : spellings) {
            for (Value.Member member : members.getOrDefault(key(spelling), List.of())) {
                if (member.value().isNull()) {
                    continue;
                }
                if (found != null && !found.value().equals(member.value())) {
                    throw new Refusal(
                            "invalid-field",
                            "%s is given twice: %s is %s, and %s is %s"
                                    .formatted(
                                            spellings[0],
                                            Refusal.brief(found.name()),
                                            found.value().shown(),
                                            Refusal.brief(member.name()),
                                            member.value().shown()));
                }
                found = member;
            }
        }
        return found == null ? null : found.value();
    }

    public @Nullable Value findExactly(String name) {
        return Value.Member.find(new Value.Members(members.getOrDefault(key(name), List.of())), name);
    }

    /** A field that is true or false, also as a database spells those. It is false if it is absent. */
    public boolean flag(String field) {
        Value value = find(field);
        return switch (value == null ? "false" : Names.strip(value.shown()).toLowerCase(Locale.ROOT)) {
            case "true", "1" -> true;
            case "false", "0" -> false;
            default ->
                throw new Refusal(
                        "invalid-field", field + " is " + require(field).shown() + "; it is true or false");
        };
    }

    public Value require(String... spellings) {
        Value value = find(spellings);
        if (value == null) {
            throw new Refusal("missing-field", spellings[0] + " is missing from " + what);
        }
        return value;
    }

    /** The first of these fields that is there. They differ in meaning, so they may disagree. */
    public Value first(String... fields) {
        for (String field : fields) {
            Value value = find(field);
            if (value != null) {
                return value;
            }
        }
        return require(fields[0]);
    }

    public long seq() {
        return whole("invalid-field", "seq", require("seq"), 1, Long.MAX_VALUE);
    }

    public String name(String field) {
        return name(field, require(field));
    }

    public @Nullable String optionalName(String field) {
        return find(field) == null ? null : name(field);
    }

    /** A name given as text, or as a number; 7 and 7.0 are both the name 7. */
    public static String name(String field, Value value) {
        if (value instanceof Value.Text text) {
            return Names.of(field, text.text());
        }
        if (value instanceof Value.Numeral number) {
            if (INTEGER.matcher(number.literal()).matches()) {
                return Names.of(field, number.literal());
            }
            BigDecimal exact = Numbers.decimal("invalid-name", field, number.literal());
            BigDecimal plain = exact.stripTrailingZeros();
            return Names.of(field, plain.scale() <= 0 ? plain.toPlainString() : number.literal());
        }
        throw new Refusal("invalid-name", field + " is " + value.shown() + "; a name is text or a number");
    }

    public static long whole(String reason, String field, Value value, long least, long most) {
        BigDecimal number = value instanceof Value.Text text
                ? Numbers.whole(reason, field, text.text())
                : decimal(reason, field, value);
        return Numbers.between(reason, field, number, least, most);
    }

    public static BigDecimal decimal(String reason, String field, Value value) {
        if (value instanceof Value.Numeral number) {
            return Numbers.decimal(reason, field, number.literal());
        }
        if (value instanceof Value.Text text) {
            return Numbers.decimal(reason, field, text.text());
        }
        throw new Refusal(reason, field + " is " + value.shown() + "; it should be a number");
    }

    /** The keys of all fields, with those that are null. */
    public Set<String> names() {
        return members.keySet();
    }

    /** Refuses a field that looks like one of these, because ignoring it would change what is released. */
    public void refuseNearMisses(List<NearMiss> nearMisses) {
        findNearMiss(nearMisses).ifPresent(given -> {
            throw new Refusal(
                    "unknown-field",
                    Refusal.brief(given.member().name()) + " is "
                            + given.member().value().shown() + ", but the field is called " + given.meant()
                            + "; rename it, or leave it out if it means something else");
        });
    }

    /** The first field that looks like one of these. */
    public Optional<Misnamed> findNearMiss(List<NearMiss> nearMisses) {
        for (Map.Entry<String, List<Value.Member>> given : members.entrySet()) {
            if (NearMiss.CORRECT_KEYS.contains(given.getKey())) {
                continue;
            }
            for (Value.Member member : given.getValue()) {
                for (NearMiss nearMiss : nearMisses) {
                    if (!member.value().isNull() && nearMiss.catches(given.getKey(), find(nearMiss.field()) != null)) {
                        return Optional.of(new Misnamed(member, nearMiss.field()));
                    }
                }
            }
        }
        return Optional.empty();
    }
}
