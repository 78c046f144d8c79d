package io.evenfeed.dispatcher.cli.options;

import io.evenfeed.client.kafka.Topics;
import io.evenfeed.model.cycle.Refusal;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Checks options while they are read, so that an error names the flag or the variable that held the value. */
public final class Converters {
    private static final int LAST_PORT = 65_535;

    private Converters() {}

    static final class Port implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            return (int) wholeNumber(text, 0, LAST_PORT);
        }
    }

    static final class Partitions implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            return (int) wholeNumber(text, 1, 1_000);
        }
    }

    public static final class Count implements ITypeConverter<Long> {
        @Override
        public Long convert(String text) {
            return wholeNumber(text, 0, Long.MAX_VALUE);
        }
    }

    public static final class Effort implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            if (!text.matches("\\d{1,6}(\\.\\d{1,6})?")) {
                throw invalid(text, "a number from 0 to 999999");
            }
            return Double.valueOf(text);
        }
    }

    static final class Prefix implements ITypeConverter<Topics> {
        @Override
        public Topics convert(String text) {
            try {
                return new Topics(text);
            } catch (Refusal refusal) {
                throw new TypeConversionException(refusal.getMessage());
            }
        }
    }

    static final class Servers implements ITypeConverter<String> {
        private static final Pattern SERVER = Pattern.compile("\\S+:(\\d{1,5})");

        @Override
        public String convert(String text) {
            for (String server : text.split(",", -1)) {
                Matcher address = SERVER.matcher(server.strip());
                if (!address.matches() || Integer.parseInt(address.group(1)) > LAST_PORT) {
                    throw invalid(server, "HOST:PORT");
                }
            }
            return text;
        }
    }

    static final class LogLevel implements ITypeConverter<String> {
        @Override
        public String convert(String text) {
            if (!List.of("error", "warn", "info", "debug").contains(text.toLowerCase(Locale.ROOT))) {
                throw invalid(text, "error, warn, info or debug");
            }
            return text;
        }
    }

    public static TypeConversionException invalid(String text, String expected) {
        return new TypeConversionException("'" + Refusal.brief(text) + "' is not " + expected);
    }

    public static long wholeNumber(String text, long least, long most) {
        if (text.matches("\\d{1,18}")) {
            long number = Long.parseLong(text);
            if (number >= least && number <= most) {
                return number;
            }
        }
        throw invalid(text, "a whole number from " + least + (most == Long.MAX_VALUE ? " up" : " to " + most));
    }
}
