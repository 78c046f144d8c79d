package io.evenfeed.files.bytes;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * Finds the code page of text that is not Unicode. An order file has too few words for statistics alone, which take
 * Polish or Czech for Western European. So every code page in which the words are plausible is kept. If those give
 * different text, the user is asked.
 */
final class CodePages {
    private static final int SAMPLE_WORDS = 2_000;
    private static final int WORD_BYTES = 400;
    private static final int BYTES_FOR_STATISTICS = 16;

    private CodePages() {}

    static Encoding of(String name, byte[] bytes) {
        Map<ByteBuffer, Long> lines = words(bytes);
        List<byte[]> words = lines.keySet().stream().map(ByteBuffer::array).toList();
        List<CodePage> plausible =
                CodePage.ALL.stream().filter(page -> page.fits().test(words)).toList();
        List<CodePage> candidates = plausible.isEmpty() ? CodePage.ALL : plausible;
        Optional<byte[]> disputed = words.stream()
                .filter(word -> UnclearCodePage.readings(word, candidates).size() != 1)
                .findFirst();
        if (disputed.isEmpty()) {
            return new Encoding(candidates.get(0).charset(), 0);
        }
        Optional<Charset> detected = detected(words, plausible);
        if (detected.isPresent()) {
            return new Encoding(detected.get(), 0);
        }
        if (plausible.isEmpty() && words.stream().filter(CodePages::isUtf8).count() * 2 >= words.size()) {
            return new Encoding(UTF_8, 0); // The file has a damaged line, which the caller reports.
        }
        long line = lines.getOrDefault(ByteBuffer.wrap(disputed.get()), 1L);
        return new Encoding(ISO_8859_1, 0, new UnclearCodePage(name, candidates, disputed.get(), line));
    }

    /**
     * The statistical detector is good at telling scripts apart. It decides only when no Latin code page is plausible.
     */
    private static Optional<Charset> detected(List<byte[]> words, List<CodePage> plausible) {
        if (words.stream().mapToInt(word -> word.length).sum() < BYTES_FOR_STATISTICS
                || plausible.stream().anyMatch(page -> page.name().matches("windows-125[0247]"))) {
            return Optional.empty();
        }
        UniversalDetector detector = new UniversalDetector();
        for (byte[] word : words) {
            detector.handleData(word);
            detector.handleData(new byte[] {' '});
        }
        detector.dataEnd();
        String found = String.valueOf(detector.getDetectedCharset());
        String superset = Map.of(
                        "SHIFT_JIS", "windows-31j",
                        "GB18030", "GBK",
                        "ISO-8859-7", "windows-1253",
                        "TIS620", "x-windows-874")
                .getOrDefault(found, found);
        return plausible.stream()
                .filter(page -> page.name().equalsIgnoreCase(superset))
                .map(CodePage::charset)
                .findFirst();
    }

    private static boolean isUtf8(byte[] word) {
        return new Encoding(UTF_8, 0).faultyLine(word) == 0;
    }

    /** The different words that are not ASCII, each with its first line. Past the sample, only those with a new byte. */
    private static Map<ByteBuffer, Long> words(byte[] bytes) {
        Map<ByteBuffer, Long> words = new LinkedHashMap<>();
        boolean[] seen = new boolean[256];
        boolean wanted = false;
        long line = 1;
        int start = 0;
        for (int i = 0; i <= bytes.length; i++) {
            int b = i < bytes.length ? bytes[i] & 0xFF : ' ';
            // No byte below '@' is the second half of a character.
            if (b >= '@' || (b >= '0' && b <= '9')) {
                wanted |= b >= 0x80 && (words.size() < SAMPLE_WORDS || !seen[b]);
                seen[b] = true;
                continue;
            }
            if (wanted) {
                int end = Math.min(i, start + WORD_BYTES);
                words.putIfAbsent(ByteBuffer.wrap(Arrays.copyOfRange(bytes, start, end)), line);
            }
            line += b == '\r' || (b == '\n' && (i == 0 || bytes[i - 1] != '\r')) ? 1 : 0;
            wanted = false;
            start = i + 1;
        }
        return words;
    }
}
