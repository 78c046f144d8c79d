package io.evenfeed.model.rules;

import java.util.Set;

/** What a rule asks of the units that it selects. */
public sealed interface Requirement {
    /** How many units before a unit can decide whether it breaks the rule. */
    int reach();

    /** At most {@code atMost} of any {@code in} units in a row. Each unit over the limit, in each full window, is one violation. */
    record AtMost(int atMost, int in) implements Requirement {
        public AtMost {
            RuleLimits.requireBetween("in", in, 1, RuleLimits.WINDOW);
            if (atMost < 1 || atMost > in) {
                throw RuleLimits.invalid(
                        "atMost is " + atMost + "; it must be at least 1 and no more than in, which is " + in);
            }
        }

        @Override
        public int reach() {
            return in - 1;
        }
    }

    /** They come in runs of at least so many {@code units}. Each unit that a run lacks is one violation. */
    record MinRun(int units) implements Requirement {
        public MinRun {
            RuleLimits.requireBetween("minRun", units, 1, RuleLimits.WINDOW);
        }

        @Override
        public int reach() {
            return units;
        }
    }

    /** None comes directly after a unit of one of these products. Each such pair is one violation. */
    record NeverAfter(Set<String> products) implements Requirement {
        public NeverAfter {
            products = RuleLimits.products("neverAfter", products);
        }

        @Override
        public int reach() {
            return 1;
        }
    }
}
