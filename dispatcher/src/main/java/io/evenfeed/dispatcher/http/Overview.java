package io.evenfeed.dispatcher.http;

import io.evenfeed.client.json.JsonObject;
import io.evenfeed.dispatcher.board.Board;
import io.evenfeed.dispatcher.board.LineView;
import io.evenfeed.dispatcher.board.LineWarning;
import io.evenfeed.dispatcher.board.Rejection;
import io.evenfeed.model.cycle.Refusal;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** {@code /api/lines}: the plant in counts, and the first lines that match. Its size does not grow with the plant. */
record Overview(
        List<LineView> lines,
        List<Rejection> rejections,
        List<LineWarning> warnings,
        String search,
        String alert,
        int limit) {
    private static final int USUAL_LIMIT = 60;
    private static final int HIGHEST_LIMIT = 600;
    private static final String ANY_ALERT = "any";
    private static final String ANY_WARNING = "warning";
    private static final String ANY_SHORTFALL = "shortfall";
    private static final List<String> STATUSES = List.of("releasing", "queued", "complete", Summaries.NO_ORDER);
    private static final Pattern DIGITS = Pattern.compile("[0-9]+");

    private record Ranked(int rank, String key, LineView line) {}

    static Overview of(Board board, Map<String, String> query) {
        String alert = query.getOrDefault("alert", "");
        if (!alert.isEmpty()
                && !alert.equals(ANY_ALERT)
                && !alert.equals(ANY_WARNING)
                && !alert.equals(ANY_SHORTFALL)
                && !Summaries.ALERTS.contains(alert)) {
            throw new Refusal(
                    "invalid-field",
                    "alert is '" + Refusal.brief(alert) + "'; give any, warning, " + String.join(", ", Summaries.ALERTS)
                            + " or shortfall");
        }
        String search = folded(query.getOrDefault("q", "").strip());
        return new Overview(
                board.lines(), board.rejections(), board.warningsOfUnknownLines(), search, alert, limit(query));
    }

    void write(JsonObject json) {
        List<LineView> matching = lines.stream()
                .filter(line -> has(line, alert) && folded(line.name()).contains(search))
                .toList();
        List<LineView> shown = matching.stream()
                .map(line -> new Ranked(rank(line), sortKey(line.name()), line))
                .sorted(Comparator.comparingInt(Ranked::rank).thenComparing(Ranked::key))
                .limit(limit)
                .map(Ranked::line)
                .toList();
        json.number("total", lines.size())
                .number("troubled", count(ANY_ALERT))
                .number("warned", count(ANY_WARNING))
                .number("short", count(ANY_SHORTFALL))
                .object("alerts", counts -> Summaries.ALERTS.forEach(name -> counts.number(name, count(name))))
                .number("matching", matching.size())
                .objects("lines", shown, Summaries::line);
        Summaries.warningsOfUnknownLines(json, warnings.stream());
        // The others are on their line's page.
        Set<String> known = lines.stream().map(LineView::name).collect(Collectors.toSet());
        Summaries.rejections(json, rejections.stream().filter(rejection -> !known.contains(rejection.line())));
    }

    private long count(String wanted) {
        return lines.stream().filter(line -> has(line, wanted)).count();
    }

    private static boolean has(LineView line, String wanted) {
        List<String> raised = line.alerts();
        return switch (wanted) {
            case "" -> true;
            case ANY_ALERT -> !raised.isEmpty();
            case ANY_WARNING -> !line.warnings().isEmpty();
            case ANY_SHORTFALL ->
                line.shortfall().lastPeriod() > 0 || line.shortfall().lastDay() > 0;
            default -> raised.contains(wanted);
        };
    }

    /** By the gravest alert, then those with a warning, and after all of those by status. */
    private static int rank(LineView line) {
        return line.alerts().stream()
                .mapToInt(Summaries.ALERTS::indexOf)
                .min()
                .orElse(Summaries.ALERTS.size()
                        + (line.warnings().isEmpty() ? 1 + STATUSES.indexOf(Summaries.status(line)) : 0));
    }

    /** Each number is prefixed with its length, so that line-2 comes before line-10. */
    private static String sortKey(String name) {
        return DIGITS.matcher(folded(name))
                        .replaceAll(
                                digits -> "0" + (char) (0x100 + digits.group().length()) + digits.group())
                + '\0'
                + name;
    }

    private static String folded(String text) {
        return text.toLowerCase(Locale.ROOT);
    }

    private static int limit(Map<String, String> query) {
        String text = query.getOrDefault("limit", String.valueOf(USUAL_LIMIT));
        if (!text.matches("[0-9]{1,9}") || Integer.parseInt(text) > HIGHEST_LIMIT) {
            throw new Refusal(
                    "invalid-field",
                    "limit is '" + Refusal.brief(text) + "'; give a whole number up to " + HIGHEST_LIMIT);
        }
        return Integer.parseInt(text);
    }
}
