package io.evenfeed.files.orders;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.evenfeed.client.json.Value;
import io.evenfeed.client.json.Value.Member;
import io.evenfeed.files.bytes.ReadOptions;
import io.evenfeed.files.bytes.Source;
import io.evenfeed.files.reading.BadFile;
import io.evenfeed.files.reading.RowOptions;
import io.evenfeed.files.reading.TableOptions;
import io.evenfeed.model.cycle.Refusal;
import io.evenfeed.model.line.input.Order;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a file given as text, in which {@code ¶} also ends a row. */
final class Read {
    private Read() {}

    static OrderFile plan(String text, TableOptions reading) {
        return OrderFile.toPlan(source(text), reading, List.of());
    }

    static OrderFile plan(String text) {
        return plan(text, TableOptions.DEFAULT);
    }

    /** Words such as {@code hidden=skip}, {@code where:A=1} and {@code work-orders}. Any other is a {@code --column}. */
    static TableOptions options(String flags) {
        List<String> words = List.of(flags.split(" "));
        RowOptions rows = new RowOptions(
                words.stream()
                        .filter(word -> word.startsWith("where:"))
                        .map(word -> word.substring(6))
                        .toList(),
                chosen(words, "hidden", RowOptions.Choice.values()),
                chosen(words, "subtotals", RowOptions.Choice.values()),
                chosen(words, "blank", RowOptions.BlankQuantity.values()),
                words.contains("ignore-headings"),
                words.contains("work-orders"),
                words.contains("row-per-unit"));
        List<String> columns = words.stream()
                .filter(word -> word.matches("(?!where:|hidden|subtotals|blank).*=.*"))
                .toList();
        return new TableOptions(ReadOptions.NONE, null, null, columns, false, rows);
    }

    private static <T extends Enum<T>> @Nullable T chosen(List<String> words, String flag, T[] choices) {
        return Stream.of(choices)
                .filter(choice -> words.contains(flag + "=" + choice.name().toLowerCase(Locale.ROOT)))
                .findFirst()
                .orElse(null);
    }

    /** Each flag is {@code FIELD=VALUE}. */
    static List<Order> send(String text, String... flags) {
        List<Member> members = Stream.of(flags)
                .map(flag -> flag.split("=", 2))
                .map(flag -> new Member(flag[0], new Value.Text(flag[1])))
                .toList();
        return OrderFile.toSend(source(text), TableOptions.DEFAULT, members).orders().stream()
                .map(FileOrder::order)
                .toList();
    }

    static String shown(OrderFile file) {
        return file.orders().stream()
                .map(order -> Objects.toString(order.line(), "") + "/" + Objects.toString(order.period(), "")
                        + order.order().counts())
                .collect(Collectors.joining(" "));
    }

    static void assertRefused(Runnable reading, String cause) {
        assertThat(catchThrowable(reading::run))
                .isInstanceOfAny(BadFile.class, Refusal.class)
                .hasMessageContaining(cause);
    }

    private static Source source(String text) {
        return Source.of("orders", text.replace('¶', '\n').getBytes(UTF_8));
    }
}
