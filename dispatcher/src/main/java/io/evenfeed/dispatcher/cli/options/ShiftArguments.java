package io.evenfeed.dispatcher.cli.options;

import io.evenfeed.client.json.Value;
import io.evenfeed.client.json.Value.Member;
import io.evenfeed.model.cycle.Limits;
import io.evenfeed.model.cycle.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A shift as the command line gives it: {@code early MON-FRI 06:00-14:00 break 10:00-10:30}. Its name may have spaces. */
final class ShiftArguments {
    private static final Pattern RANGE = Pattern.compile("(\\d+:[\\d:]+)\\h*[-–/]\\h*(\\d+:[\\d:]+)");
    private static final Pattern NAME_AND_DAYS =
            Pattern.compile("([^,]+?)[\\h=]+([^\\h=,]+(?:,\\h*[^\\h=,]+)*)[\\h=,]+");

    /** In {@code early MON TUE}, the first day would become part of the name. */
    private static final Pattern NAME_WITH_A_DAY =
            Pattern.compile("(?i).+\\h(MON|TUE|WED|THU|FRI|SAT|SUN)(-\\w*|\\h.*)?");

    private static final Pattern BETWEEN_RANGES = Pattern.compile("(?i)[\\h,;]*(breaks?[\\h=]*)?");
    private static final int LONGEST = 1_000;

    private ShiftArguments() {}

    static Value weekly(String text) {
        return parse("--shift", text, "days", "early MON-FRI 06:00-14:00 break 10:00-10:30");
    }

    static Value extra(String text) {
        return parse("--extra", text, "date", "overtime 2027-01-02 06:00-10:00");
    }

    private static Value parse(String flag, String text, String daysField, String example) {
        if (text.length() > LONGEST) {
            throw Limits.passed("%s is too long; the limit is %,d characters", flag, LONGEST);
        }
        List<String> around = List.of(RANGE.split(text.strip(), -1));
        Matcher head = NAME_AND_DAYS.matcher(around.get(0));
        if (around.size() < 2
                || !head.matches()
                || !around.stream().skip(1).allMatch(BETWEEN_RANGES.asMatchPredicate())) {
            throw new Refusal(
                    "invalid-calendar",
                    "%s is '%s'; give its name, %s, times and any breaks in quotes, such as '%s'"
                            .formatted(flag, Refusal.brief(text), daysField, example));
        }
        if (NAME_WITH_A_DAY.matcher(head.group(1)).matches()) {
            throw new Refusal(
                    "invalid-calendar",
                    "%s is '%s'; write its days without spaces, such as MON,TUE or MON-FRI"
                            .formatted(flag, Refusal.brief(text)));
        }
        List<List<Member>> ranges = RANGE.matcher(text)
                .results()
                .map(range -> List.of(text("start", range.group(1)), text("end", range.group(2))))
                .toList();
        List<Member> shift = new ArrayList<>(ranges.get(0));
        shift.add(text("name", head.group(1)));
        shift.add(text(daysField, head.group(2)));
        shift.add(new Member(
                "breaks",
                new Value.Items(
                        ranges.stream().skip(1).<Value>map(Value.Members::new).toList())));
        return new Value.Members(shift);
    }

    private static Member text(String name, String text) {
        return new Member(name, new Value.Text(text));
    }
}
