package io.evenfeed.model.line.input;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An input was taken, but probably did not do what its sender meant.
 *
 * @param subject the period or the product that it is about, or null for the whole line
 */
public record Warning(Code code, @Nullable String subject, String message) {

    public enum Code {
        /** A hold for a line that has never had an order. */
        UNKNOWN_LINE,
        /** A hold for a product that is not ordered. */
        UNKNOWN_PRODUCT,
        /** A resume for a branch that is not held, while one of a similar name is. */
        NOT_HELD,
        /** An amendment left out the pace, the limit or a start that lay ahead. */
        SETTING_DROPPED,
        /** An order used the name of a finished period. */
        PERIOD_REUSED,
        /** A period has more units left than its working time holds. */
        DOES_NOT_FIT,
        /** A period's units could not be carried, because the next period cannot hold them. */
        NOT_CARRIED,
        /** A calendar has no working time ahead. */
        NO_WORKING_TIME,
        /** A field had no effect: {@code workOrders} beside {@code counts}, or {@code workOrder} on a line without any. */
        FIELD_IGNORED,
        /** A hold for a work order that is not ordered. */
        UNKNOWN_WORK_ORDER,
        /** A change could not reach units that are already released or announced. */
        TOO_LATE,
        /** A work order's last unit is expected after its {@code dueAt}. */
        MISSES_DUE,
        /** An order's units have to wait for announced units of a period that starts later. */
        BEHIND_FROZEN_ZONE,
        /** Counting shows that no order of a period's units keeps a sequence rule. */
        RULE_CANNOT_BE_KEPT,
        /** A sequence rule selects none of a period's units. */
        RULE_SELECTS_NOTHING,
        /** A period has too many units for sequence rules. */
        RULES_NOT_APPLIED;

        /** The code as messages and metrics spell it. */
        public String text() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }

        public static Optional<Code> of(String text) {
            return Arrays.stream(values())
                    .filter(code -> code.text().equals(text))
                    .findFirst();
        }

        /** Such a warning is on the monitor records of its period only. The others are on those of the whole line. */
        public boolean concernsPeriod() {
            return this == SETTING_DROPPED
                    || this == PERIOD_REUSED
                    || this == DOES_NOT_FIT
                    || this == NOT_CARRIED
                    || this == MISSES_DUE;
        }
    }

    public boolean isAboutPeriod(String period) {
        return code.concernsPeriod() && period.equals(subject);
    }
}
