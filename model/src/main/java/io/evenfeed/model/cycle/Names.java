package io.evenfeed.model.cycle;

import java.util.Collection;
import java.util.Comparator;

/** The names of lines, periods and products. A name is any text of 1 to 200 characters, and is compared exactly. */
public final class Names {
    /** By Unicode code point, which is the order of the UTF-8 bytes and the same in every locale. */
    public static final Comparator<String> ORDER = Names::compare;

    private Names() {}

    /** The name that {@code text} gives for {@code field}, without the spaces around it. */
    public static String of(String field, String text) {
        String name = strip(text);
        if (name.isEmpty()) {
            throw new Refusal("invalid-name", field + " is empty; give it a name");
        }
        int length = name.codePointCount(0, name.length());
        if (length > Limits.NAME_LENGTH) {
            throw Limits.passed(
                    "%s %s has %,d characters; the limit is %d",
                    field, Refusal.brief(name), length, Limits.NAME_LENGTH);
        }
        for (int i = 0; i < name.length(); i += Character.charCount(name.codePointAt(i))) {
            if (Character.getType(name.codePointAt(i)) == Character.SURROGATE) {
                throw new Refusal("invalid-name", field + " holds half of a surrogate pair, which is not valid text");
            }
        }
        return name;
    }

    /** The text without white space at its ends, counting the no-break and zero-width kinds. */
    public static String strip(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isSpace(text.charAt(from))) {
            from++;
        }
        while (to > from && isSpace(text.charAt(to - 1))) {
            to--;
        }
        return text.substring(from, to);
    }

    /** How many bytes the names take in a message, with their escapes. */
    public static int bytes(Collection<String> names) {
        int bytes = 0;
        for (String name : names) {
            for (int i = 0; i < name.length(); i++) {
                char c = name.charAt(i);
                boolean two = c == '"' || c == '\\' || (c >= 0x80 && c < 0x800) || Character.isSurrogate(c);
                bytes += c < ' ' ? 6 : two ? 2 : c < 0x80 ? 1 : 3;
            }
        }
        return bytes;
    }

    private static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0x200B || c == 0xFEFF;
    }

    private static int compare(String a, String b) {
        if (a.equals(b)) {
            return 0;
        }
        int shared = Math.min(a.length(), b.length());
        for (int i = 0; i < shared; i++) {
            if (a.charAt(i) != b.charAt(i)) {
                return Integer.compare(a.codePointAt(i), b.codePointAt(i));
            }
        }
        return Integer.compare(a.length(), b.length());
    }
}
