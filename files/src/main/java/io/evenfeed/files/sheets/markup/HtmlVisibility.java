package io.evenfeed.files.sheets.markup;

import io.evenfeed.files.sheets.workbook.CellValues;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;

/** Whether a browser or Excel would hide an element: by its attributes, its own style, or a plain rule for its class. */
final class HtmlVisibility {
    private static final int MAX_CLASSES = 10_000;
    private static final Pattern HIDING =
            Pattern.compile("(?i)(?<![\\w-])(display\\s*+:\\s*+none|visibility\\s*+:\\s*+(hidden|collapse))");
    private static final Pattern NO_HEIGHT = zero("height");
    private static final Pattern NO_WIDTH = zero("width");
    private static final Pattern CLASS_SELECTOR = Pattern.compile("\\s*+(?:<!--\\s*+)?\\w*+\\.([\\w-]{1,100}+)\\s*+");

    private final Set<String> hidingClasses = new HashSet<>();

    void addRules(String styleSheet) {
        for (String rule : styleSheet.split("}", -1)) {
            int brace = rule.indexOf('{');
            if (brace > 0 && HIDING.matcher(rule).find()) {
                for (String selector : rule.substring(0, brace).split(",", -1)) {
                    Matcher name = CLASS_SELECTOR.matcher(selector);
                    if (name.matches() && hidingClasses.size() < MAX_CLASSES) {
                        hidingClasses.add(name.group(1));
                    }
                }
            }
        }
    }

    boolean hides(Element element) {
        return element.attributesSize() > 0
                && (element.hasAttr("hidden")
                        || HIDING.matcher(element.attr("style")).find()
                        || (!hidingClasses.isEmpty()
                                && element.classNames().stream().anyMatch(hidingClasses::contains)));
    }

    boolean hidesRow(Element row) {
        return hides(row)
                || CellValues.isZero(row.attr("height"))
                || NO_HEIGHT.matcher(row.attr("style")).find();
    }

    boolean hidesColumn(Element column) {
        return hides(column)
                || CellValues.isZero(column.attr("width"))
                || NO_WIDTH.matcher(column.attr("style")).find();
    }

    private static Pattern zero(String property) {
        return Pattern.compile("(?i)(?<![\\w-])" + property + "\\s*+:\\s*+0++(\\.0++)?(?![\\d.])");
    }
}
