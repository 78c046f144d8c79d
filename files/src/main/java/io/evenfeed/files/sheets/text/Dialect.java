package io.evenfeed.files.sheets.text;

import io.evenfeed.files.bytes.ReadOptions;
import io.evenfeed.files.bytes.Source;
import io.evenfeed.model.cycle.Refusal;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.IOUtils;

/**
 * How delimited text is divided.
 *
 * @param preamble the length of the {@code sep=} line, which a spreadsheet neither shows nor counts
 */
public record Dialect(Optional<Character> separator, int preamble) {
    /** The separators that are rarer inside a cell come first, and win a tie. */
    private static final String CANDIDATES = "\t;|,";

    private static final int SAMPLE_LENGTH = 256 * 1024;
    private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([^\"\r\n])\"?[ \t;,|]*+(\r\n|\r|\n|\\z)");

    public static Dialect of(Source source, ReadOptions options) {
        String sample = sample(source.provisionalText(options), Math.min(SAMPLE_LENGTH, source.bytes().length));
        Matcher declared = DECLARED.matcher(sample);
        int preamble = declared.lookingAt() ? declared.end() : 0;
        Character given = options.separator();
        if (given == null) {
            return new Dialect(preamble > 0 ? Optional.of(declared.group(1).charAt(0)) : find(sample), preamble);
        }
        if ("\"\r\n".indexOf(given) >= 0) {
            throw new Refusal("invalid-separator", "--separator cannot be a quote or a line end");
        }
        return new Dialect(Optional.of(given), preamble);
    }

    /*
     * The separator is the one that divides the longest unbroken run of rows. A title's comma is in one row only, and
     * decimal commas are missing from the header, so both give a shorter run. In a tie, the separator wins that more
     * often gives neighbouring rows the same width.
     */
    private static Optional<Character> find(String sample) {
        List<int[]> rows = count(sample);
        Optional<Character> best = Optional.empty();
        long bestScore = 0;
        for (int candidate = 0; candidate < CANDIDATES.length(); candidate++) {
            long run = 0;
            long alike = 0;
            int previous = 0;
            for (int[] row : rows) {
                run = row[candidate] == 0 ? 0 : run + 1;
                alike = run == 0 ? 0 : alike + (row[candidate] == previous ? 1 : 0);
                previous = row[candidate];
                if (run * SAMPLE_LENGTH + alike > bestScore) {
                    bestScore = run * SAMPLE_LENGTH + alike;
                    best = Optional.of(CANDIDATES.charAt(candidate));
                }
            }
        }
        return best;
    }

    /** For each row that is not empty, how often each candidate stands outside quotes. */
    private static List<int[]> count(String sample) {
        List<int[]> rows = new ArrayList<>();
        int[] row = new int[CANDIDATES.length()];
        boolean filled = false;
        boolean mayQuote = true;
        boolean quoted = false;
        for (int i = 0; i <= sample.length(); i++) {
            char c = i < sample.length() ? sample.charAt(i) : '\n';
            if (quoted && c != '"' && i < sample.length()) {
                continue;
            }
            int candidate = CANDIDATES.indexOf(c);
            if (c == '"' && mayQuote) {
                quoted = !quoted;
                filled = true;
            } else if (c == '\n' || c == '\r') {
                if (filled) {
                    rows.add(row);
                }
                row = new int[CANDIDATES.length()];
                filled = false;
                mayQuote = true;
            } else if (candidate >= 0) {
                row[candidate]++;
                mayQuote = true;
            } else if (c != ' ') {
                filled = true;
                mayQuote = false;
            }
        }
        return rows;
    }

    private static String sample(Reader text, int length) {
        char[] sample = new char[length];
        try (text) {
            return new String(sample, 0, IOUtils.read(text, sample));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
