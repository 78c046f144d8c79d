package io.evenfeed.files.settings;

import io.evenfeed.client.input.SettingsMessage;
import io.evenfeed.client.json.Fields;
import io.evenfeed.client.json.JsonText;
import io.evenfeed.client.json.NearMiss;
import io.evenfeed.client.json.Value;
import io.evenfeed.client.json.Value.Member;
import io.evenfeed.files.reading.Diagnostics;
import io.evenfeed.model.cycle.Names;
import io.evenfeed.model.cycle.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What a file says of one line, or of all the lines of a plant. The settings stand in {@code settings} or {@code
 * defaults}, or directly in the object.
 *
 * @param beside {@code merge} and {@code revision}, as far as they are given
 * @param settings null if there are none, which differs from an empty {@code settings}
 */
record SettingsEntry(List<Member> beside, @Nullable List<Member> settings) {
    static final SettingsEntry NONE = new SettingsEntry(List.of(), null);

    private static final Set<String> SETTINGS = Set.of(
            "taktseconds",
            "mintaktseconds",
            "wiplimit",
            "atend",
            "continuous",
            "calendar",
            "frozenunits",
            "sequencerules");
    private static final Set<String> OF_CALENDARS = Set.of("zone", "shifts", "closed", "extra");
    private static final Set<String> BESIDE = Set.of("merge", "revision");
    private static final Set<String> STRUCTURE = Set.of("line", "lines", "type", "eventid", "settings", "defaults");
    private static final Set<String> REMARKS = Set.of("comment", "description", "note", "notes", "$schema", "//");

    /** Whether this is a record of the lines topic for a line that has never had settings. */
    static boolean isStateOnly(Fields fields) {
        return isState(fields) && Fields.find(fields.members(), "settings") == null;
    }

    static SettingsEntry read(Fields fields, Diagnostics diagnostics) {
        refuseOtherMessages(fields);
        fields.refuseNearMisses(NearMiss.OF_CONFIGURE_EVENTS);
        List<Member> beside = select(fields.members(), BESIDE::contains);
        List<Member> direct = isState(fields)
                ? List.of()
                : select(fields.members(), key -> !BESIDE.contains(key) && !STRUCTURE.contains(key));
        // This refuses a misspelt setting, and a part of the calendar that stands outside it.
        SettingsMessage.read(new Value.Members(direct));
        noteUnknown(direct, SETTINGS, diagnostics);

        List<Member> directSettings = select(direct, SETTINGS::contains);
        Value nested = fields.find("settings", "defaults");
        if (nested == null) {
            return new SettingsEntry(beside, directSettings.isEmpty() ? null : directSettings);
        }
        if (!directSettings.isEmpty()) {
            throw Diagnostics.invalid(
                    directSettings.get(0).name() + " stands beside the other settings; put it among them");
        }
        List<Member> settings =
                Fields.of("settings", JsonText.parseIfText(nested)).members();
        SettingsMessage.read(new Value.Members(settings));
        noteUnknown(settings, SETTINGS, diagnostics);
        return new SettingsEntry(beside, settings);
    }

    /** This line's entry, with what it leaves out taken from the plant's. */
    SettingsEntry over(SettingsEntry shared) {
        return new SettingsEntry(
                overlaid(shared.beside, beside),
                shared.settings == null
                        ? settings
                        : overlaid(shared.settings, Objects.requireNonNullElse(settings, List.of())));
    }

    /** The upper members win, even with null. Two calendars are combined field by field. */
    static List<Member> overlaid(List<Member> lower, List<Member> upper) {
        Set<String> given =
                upper.stream().map(member -> Fields.key(member.name())).collect(Collectors.toSet());
        List<Member> both = new ArrayList<>(select(lower, key -> !given.contains(key)));
        Member calendar = Fields.find(lower, "calendar");
        for (Member member : upper) {
            if (calendar != null
                    && Fields.key(member.name()).equals("calendar")
                    && calendar.value() instanceof Value.Members shared
                    && member.value() instanceof Value.Members own) {
                both.add(new Member(member.name(), new Value.Members(overlaid(shared.members(), own.members()))));
            } else {
                both.add(member);
            }
        }
        return both;
    }

    private static boolean isState(Fields fields) {
        return fields.names().containsAll(List.of("lastseq", "inflight"));
    }

    private static void refuseOtherMessages(Fields fields) {
        Value type = fields.find("type");
        if (type != null && !Names.strip(type.shown()).equalsIgnoreCase("configure")) {
            throw Diagnostics.invalid("type is " + type.shown() + "; a file of settings has only configure events");
        }
        for (String field : List.of("counts", "workOrders")) {
            if (fields.find(field) != null) {
                throw Diagnostics.invalid(
                        "this is an order, as it has " + field + "; send orders with 'evenfeed submit'");
            }
        }
    }

    /** An unknown object is refused. It is most likely a misspelt {@code defaults}, which the lines would then lack. */
    private static void noteUnknown(List<Member> members, Set<String> known, Diagnostics diagnostics) {
        for (Member member : select(members, key -> !known.contains(key) && !REMARKS.contains(key))) {
            if (member.value() instanceof Value.Members) {
                throw Diagnostics.invalid(Refusal.brief(member.name())
                        + " is not known, and what it holds would be ignored; rename it or leave it out");
            }
            diagnostics.note("fields ignored", member.name());
        }
        Member calendar = known.contains("calendar") ? Fields.find(members, "calendar") : null;
        if (calendar != null && calendar.value() instanceof Value.Members object) {
            noteUnknown(object.members(), OF_CALENDARS, diagnostics);
        }
    }

    private static List<Member> select(List<Member> members, Predicate<String> keys) {
        return members.stream()
                .filter(member -> keys.test(Fields.key(member.name())))
                .toList();
    }
}
