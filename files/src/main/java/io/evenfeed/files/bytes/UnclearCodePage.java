package io.evenfeed.files.bytes;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;

import io.evenfeed.model.cycle.Refusal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The code pages that remain possible for a file, though they read some of its words differently. */
public final class UnclearCodePage {
    private static final int SHOWN_READINGS = 4;

    private final String file;
    private final List<CodePage> pages;
    private final byte[] disputedWord;
    private final long line;

    UnclearCodePage(String file, List<CodePage> pages, byte[] disputedWord, long line) {
        this.file = file;
        this.pages = pages;
        this.disputedWord = disputedWord;
        this.line = line;
    }

    public Refusal refusal() {
        return new Refusal(
                "ambiguous-encoding",
                file + " is not UTF-8, and its bytes do not settle the code page: line " + line + " has "
                        + shown(readings(disputedWord, pages))
                        + "; name the right one with --encoding, or save the file as UTF-8");
    }

    /** Whether this character's byte is the same in all these code pages, and never the second half of another. */
    public boolean keepsApart(char separator) {
        return separator < '@' || (separator < 0x80 && pages.stream().noneMatch(UnclearCodePage::isDoubleByte));
    }

    /** What a piece of {@linkplain Source#provisionalText provisional text} says, if all code pages agree on it. */
    public Optional<String> agreed(String provisional) {
        if (provisional.chars().allMatch(c -> c < 0x80)) {
            return Optional.of(provisional);
        }
        Set<String> readings = readings(provisional.getBytes(ISO_8859_1), pages).keySet();
        return readings.size() == 1 ? readings.stream().findFirst() : Optional.empty();
    }

    /** The readings of such a piece and the way out, for an error message. */
    public String describe(String provisional) {
        return "unclear without --encoding: " + shown(readings(provisional.getBytes(ISO_8859_1), pages));
    }

    /** The first few readings, each with the commonest code page that gives it. */
    static Map<String, String> readings(byte[] word, List<CodePage> pages) {
        Map<String, String> readings = new LinkedHashMap<>();
        for (int i = 0; i < pages.size() && readings.size() < SHOWN_READINGS; i++) {
            String reading = pages.get(i).read(word);
            if (!reading.contains("\uFFFD")) {
                readings.putIfAbsent(reading, pages.get(i).name());
            }
        }
        return readings;
    }

    private static boolean isDoubleByte(CodePage page) {
        return page.charset().newEncoder().maxBytesPerChar() > 1;
    }

    private static String shown(Map<String, String> readings) {
        return readings.isEmpty()
                ? "bytes that fit none"
                : readings.entrySet().stream()
                        .map(reading -> "\"" + Refusal.brief(reading.getKey()) + "\" in " + reading.getValue())
                        .collect(joining(" or "));
    }
}
