package io.evenfeed.model.rules;

import io.evenfeed.model.Naive;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;

/** Rules and units for tests. Each letter is a product. */
public final class SampleRules {
    public static final Map<String, String> RED = Map.of("colour", "c0");

    private SampleRules() {}

    public static Rule atMost(String products, int atMost, int in) {
        return new Rule(products + " " + atMost + "/" + in, of(products), new Requirement.AtMost(atMost, in));
    }

    public static Rule minRun(String products, int units) {
        return new Rule(products + " lots", of(products), new Requirement.MinRun(units));
    }

    public static Rule neverAfter(String products, String others) {
        return new Rule(products + " after " + others, of(products), new Requirement.NeverAfter(letters(others)));
    }

    public static Rule redAtMost(int atMost, int in) {
        return new Rule("red", new Selection.Where(RED), new Requirement.AtMost(atMost, in));
    }

    public static Rule lesser(Rule rule) {
        return new Rule(rule.name(), rule.selection(), rule.requirement(), 2);
    }

    public static List<Unit> units(String word) {
        return Naive.letters(word).stream().map(Unit::of).toList();
    }

    /** Of the products A to C. One in four is red. */
    public static List<Unit> randomUnits(int size, Random random) {
        return IntStream.range(0, size)
                .mapToObj(unit ->
                        new Unit("" + (char) ('A' + random.nextInt(3)), random.nextInt(4) == 0 ? RED : Map.of()))
                .toList();
    }

    /** One to four rules of any kind, at priorities 1 and 2. */
    public static List<Rule> randomRules(int longestReach, Random random) {
        return IntStream.rangeClosed(0, random.nextInt(4))
                .mapToObj(number -> new Rule(
                        "rule " + number,
                        random.nextInt(4) == 0 ? new Selection.Where(RED) : of(someProducts(random)),
                        requirement(1 + random.nextInt(longestReach), random),
                        1 + random.nextInt(2)))
                .toList();
    }

    private static Requirement requirement(int reach, Random random) {
        return switch (random.nextInt(4)) {
            case 0 -> new Requirement.MinRun(reach);
            case 1 -> new Requirement.NeverAfter(letters(someProducts(random)));
            default -> new Requirement.AtMost(1 + random.nextInt(reach), reach + 1);
        };
    }

    private static String someProducts(Random random) {
        return List.of("A", "B", "C", "AB", "AC").get(random.nextInt(5));
    }

    private static Selection of(String products) {
        return new Selection.Products(letters(products));
    }

    private static Set<String> letters(String products) {
        return Set.copyOf(Naive.letters(products));
    }
}
