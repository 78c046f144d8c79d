package io.evenfeed.model.line;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.cycle.Refusal;
import io.evenfeed.model.line.input.Cancellation;
import io.evenfeed.model.line.input.GivenSettings;
import io.evenfeed.model.line.input.GivenWorkOrder;
import io.evenfeed.model.line.input.Input;
import io.evenfeed.model.line.input.LineEvent;
import io.evenfeed.model.line.input.LineEvent.Fate;
import io.evenfeed.model.line.input.LineSettings.AtEnd;
import io.evenfeed.model.line.input.Order;
import io.evenfeed.model.line.input.Pace;
import io.evenfeed.model.line.input.RuleSearchResult;
import io.evenfeed.model.line.state.Announcement;
import io.evenfeed.model.line.state.NamedUnit;
import io.evenfeed.model.line.state.Period;
import io.evenfeed.model.line.state.Ruling;
import io.evenfeed.model.line.state.Transfers;
import io.evenfeed.model.rules.NaiveRules;
import io.evenfeed.model.rules.Rule;
import io.evenfeed.model.rules.SampleRules;
import io.evenfeed.model.rules.Unit;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Random histories with work orders, plain orders, ends and a frozen zone. Each step is checked against the promises. */
class NamedHistoriesTest {
    private static final String NAME = TestLine.NAME;
    private static final List<String> PERIODS = List.of("p", "q", "r");

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void everyPromiseHoldsThroughRandomHistories(boolean underRules) {
        // In history 803 a thaw puts as many other units before a period as it had before. In 1542 two periods
        // reach for one serial in one step.
        for (int seed : IntStream.concat(
                        IntStream.range(0, Integer.getInteger("named.histories", 150)), IntStream.of(803, 1542))
                .toArray()) {
            History history = new History(seed, underRules);
            assertThatCode(history::run).as("seed %d:%n%s", seed, history.log).doesNotThrowAnyException();
        }
    }

    private static final class History {
        private final TestLine line = new TestLine();
        private final StringBuilder log = new StringBuilder();
        private final Map<Long, TestLine.Unit> announced = new HashMap<>();
        private final Random random;
        private final int products;
        private final boolean underRules;
        private List<Rule> rules = List.of();
        private int scheduleRead;

        History(int seed, boolean underRules) {
            this.underRules = underRules;
            line.ruleEffort = 0.002;
            random = new Random(seed);
            products = 2 + seed % 2;
        }

        void run() {
            send(settings());
            for (int step = 0; step < 60; step++) {
                send(input());
                if (underRules) {
                    delaySomeSearches();
                }
                if (random.nextInt(3) == 0) {
                    line.runUntil(line.now + random.nextInt(4000));
                    check();
                }
            }
            line.state.holds().workOrders().forEach(id -> send(new LineEvent.Resume(NAME, null, id)));
            line.state.holds().branches().forEach(product -> send(new LineEvent.Resume(NAME, product)));
            send(new LineEvent.Resume(NAME, null));
            send(new Given().atEnd(AtEnd.FINISH).merged());
            line.runUntil(line.now + Given.DAY);
            check();
            assertThat(line.state.current()).as("an unfinished period").isNull();
            assertThat(announced.keySet()).allMatch(seq -> seq <= line.feed.size());
        }

        /** A result comes at once, or after another input, or never. */
        private void delaySomeSearches() {
            line.answersRuleSearches = random.nextBoolean();
            if (line.wantedRuleSearch != null && random.nextInt(3) == 0) {
                RuleSearchResult result = line.searchUnderRules();
                send(input());
                send(result);
            }
        }

        /** The period whose units come next reports what a naive count finds in the feed and the coming units. */
        private void checkViolations() {
            String name = line.state.current();
            Period period = name == null ? null : line.period(name);
            Ruling ruling = period == null ? null : period.plan().ruling();
            List<Unit> feed = line.ruleUnits();
            int first = period == null ? 0 : feed.size() - period.progress().units();
            boolean comesNext = ruling != null
                    && ruling.behind() == first
                    && line.state.zone().isEmpty();
            if (!comesNext || (first < feed.size() && period.progress().firstSeq() != first + 1)) {
                return;
            }
            List<Unit> own = new ArrayList<>(feed.subList(first, feed.size()));
            for (int position = period.progress().units();
                    position < period.plan().heldFrom();
                    position++) {
                NamedUnit named = period.named().hasList()
                        ? line.units(period.key().number()).placed().at(position)
                        : null;
                own.add(new Unit(
                        period.plan().between(position, position + 1).get(0),
                        named == null ? Map.of() : named.workOrder().attributes()));
            }
            assertThat(line.violations(name))
                    .isEqualTo(rules.stream()
                            .collect(Collectors.toMap(
                                    Rule::name, rule -> NaiveRules.violations(rule, feed.subList(0, first), own))));
        }

        private void send(Input input) {
            log.append(line.now).append(' ').append(input).append('\n');
            try {
                line.send(input);
            } catch (Refusal refusal) {
                log.append("  refused: ").append(refusal.getMessage()).append('\n');
                assertThat(refusal.reason()).isNotIn("unit-forgotten", "over-limit");
            }
            check();
        }

        private Input input() {
            String period = PERIODS.get(random.nextInt(PERIODS.size()));
            String id = id(period);
            return switch (random.nextInt(16)) {
                case 0, 1, 2 -> order(period).ofWorkOrders(items(period));
                case 3 -> order(period).with(period, TestLine.counts(random.nextInt(5), random.nextInt(5)));
                case 4, 5 -> Given.merge(period, item(id));
                case 6, 7 ->
                    new LineEvent.OfUnit(NAME, Fate.SCRAPPED, 1 + random.nextInt(line.feed.size() + 1), null, null);
                case 8 -> new LineEvent.OfSerial(NAME, anyOf(Fate.values()), id + "-" + random.nextInt(3));
                case 9 ->
                    random.nextBoolean() ? new LineEvent.Hold(NAME, null, id) : new LineEvent.Hold(NAME, product());
                case 10 -> new LineEvent.Resume(NAME, null, id);
                case 11 -> new LineEvent.Resume(NAME, random.nextBoolean() ? product() : null);
                case 12, 13 -> new LineEvent.Expedite(NAME, id);
                case 14 -> random.nextInt(4) == 0 ? new Cancellation(NAME, period) : new LineEvent.Thaw(NAME);
                default -> settings();
            };
        }

        private LineEvent settings() {
            rules = underRules && random.nextInt(8) > 0 ? SampleRules.randomRules(4, random) : List.of();
            return new LineEvent.Configure(
                    NAME,
                    new GivenSettings(
                            Duration.ofSeconds(1),
                            null,
                            null,
                            anyOf(AtEnd.values()),
                            random.nextBoolean(),
                            null,
                            random.nextInt(5),
                            rules),
                    false,
                    null);
        }

        private Order order(String period) {
            long start = line.now + random.nextInt(4000) - 1000;
            Pace pace = random.nextBoolean()
                    ? Pace.NONE
                    : new Pace(TestLine.at(start), null, TestLine.at(start + 1500 + random.nextInt(6000)), List.of());
            return new Order(NAME, period, Counts.NONE, null, pace, null);
        }

        private List<GivenWorkOrder> items(String period) {
            return Stream.generate(() -> id(period))
                    .limit(3)
                    .distinct()
                    .map(this::item)
                    .toList();
        }

        private GivenWorkOrder item(String id) {
            List<String> serials = IntStream.range(0, 5)
                    .filter(serial -> random.nextInt(4) > 0)
                    .mapToObj(serial -> id + "-" + serial)
                    .toList();
            String product =
                    random.nextInt(8) == 0 ? product() : String.valueOf((char) ('A' + id.charAt(1) % products));
            return new GivenWorkOrder(
                    id,
                    product,
                    random.nextInt(6),
                    random.nextInt(4) == 0 ? null : serials,
                    random.nextBoolean() ? null : random.nextInt(2),
                    null,
                    Map.of("colour", "c" + random.nextInt(2)));
        }

        /** Now and then it is the id of another period. */
        private String id(String period) {
            return (random.nextInt(10) == 0 ? "p" : period) + random.nextInt(3);
        }

        private <T> T anyOf(T[] choices) {
            return choices[random.nextInt(choices.length)];
        }

        private String product() {
            return String.valueOf((char) ('A' + random.nextInt(products)));
        }

        private void check() {
            for (TestLine.Scheduled record : line.schedule.subList(scheduleRead, line.schedule.size())) {
                TestLine.Unit unit = record.unit().promised();
                if (record.type() == Announcement.Type.ANNOUNCED) {
                    assertThat(announced.put(unit.seq(), unit))
                            .as("announced twice")
                            .isNull();
                } else {
                    assertThat(announced.remove(unit.seq())).isEqualTo(unit);
                }
            }
            scheduleRead = line.schedule.size();
            line.feed.forEach(unit -> assertThat(announced.getOrDefault(unit.seq(), unit.promised()))
                    .isEqualTo(unit.promised()));
            assertThat(line.feed.stream().map(TestLine.Unit::label).filter(label -> label.contains("-")))
                    .doesNotHaveDuplicates();
            List<Period> periods =
                    PERIODS.stream().map(line::period).filter(Objects::nonNull).toList();
            assertThat(periods.stream()
                            .filter(period -> period.named().hasList())
                            .flatMap(period -> line.units(period.key().number()).placed().units().stream())
                            .map(NamedUnit::serial)
                            .filter(Objects::nonNull))
                    .as("the serials that have a place")
                    .doesNotHaveDuplicates();
            periods.forEach(History::checkBooks);
            checkViolations();
            assertThat(periods.stream()
                            .mapToInt(period -> period.transfers().carriedIn().total()
                                    - period.transfers().carriedOut().total())
                            .sum())
                    .as("units carried in, less those carried out")
                    .isZero();
        }

        private static void checkBooks(Period period) {
            Transfers transfers = period.transfers();
            Counts wanted = period.needed().plus(transfers.carriedIn());
            Counts accounted = period.released()
                    .plus(period.left())
                    .plus(transfers.carriedOut())
                    .plus(transfers.shortfall());
            assertThat(period.unitsLeft()).isEqualTo(period.left().total());
            assertThat(accounted.total()).as("the books of %s", period.name()).isGreaterThanOrEqualTo(wanted.total());
            if (period.named().excess() + period.plain().surplus().total() == 0) {
                assertThat(accounted.total())
                        .as("the books of %s", period.name())
                        .isEqualTo(wanted.total());
            }
        }
    }
}
