package io.evenfeed.model.line.state;

import io.evenfeed.model.line.input.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;

/**
 * What the monitor says about a line beside its figures. It has no effect on what is released.
 *
 * @param warnings those that still hold, oldest first
 * @param faulted whether the line's last step met a fault in Evenfeed
 */
public record Notices(List<Warning> warnings, boolean faulted) {
    public static final Notices NONE = new Notices(List.of(), false);

    /** Past this number the oldest warning is dropped. */
    static final int MOST_WARNINGS = 20;

    /** The warning replaces an earlier one with the same code and subject. */
    public Notices with(Warning warning) {
        if (warnings.contains(warning)) {
            return this;
        }
        List<Warning> all = new ArrayList<>(warnings);
        all.removeIf(old -> old.code() == warning.code() && Objects.equals(old.subject(), warning.subject()));
        all.add(warning);
        return new Notices(List.copyOf(all.subList(Math.max(0, all.size() - MOST_WARNINGS), all.size())), faulted);
    }

    public Notices without(Predicate<Warning> ended) {
        return warnings.isEmpty()
                ? this
                : new Notices(warnings.stream().filter(ended.negate()).toList(), faulted);
    }

    public Notices withFault(boolean fault) {
        return fault == faulted ? this : new Notices(warnings, fault);
    }

    /** The warnings on a period's monitor record: its own, and those about the line's holds. */
    public List<Warning> shownOn(String period) {
        return warnings.stream()
                .filter(warning -> !warning.code().concernsPeriod() || warning.isAboutPeriod(period))
                .toList();
    }
}
