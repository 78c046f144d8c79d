package io.evenfeed.files.sheets.markup;

import io.evenfeed.model.cycle.Limits;
import io.evenfeed.model.cycle.Refusal;
import java.io.Reader;
import java.util.Iterator;
import java.util.List;
import org.apache.commons.io.input.ProxyReader;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.parser.Parser;
import org.jsoup.parser.StreamParser;
import org.jspecify.annotations.Nullable;

/**
 * The table rows of an HTML page, one at a time. The parser builds a tree, so each row is taken out of it once it has
 * been read, and what may pile up between two rows is limited. The parser runs no script and fetches nothing.
 */
final class HtmlRows implements AutoCloseable {
    private static final int MAX_ROW_LENGTH = 2_000_000;
    private static final int MAX_ROW_ELEMENTS = 100_000;

    final HtmlVisibility visibility = new HtmlVisibility();

    private final String file;
    private final StreamParser parser;
    private final Iterator<Element> elements;
    private @Nullable Element row;
    private @Nullable Element table;
    private long rowLength;

    HtmlRows(String file, Reader text) {
        this.file = file;
        parser = new StreamParser(Parser.htmlParser()).parse(measured(text), "");
        elements = parser.iterator();
        advance();
    }

    /** Null after the last row. */
    @Nullable
    Element row() {
        return row;
    }

    /** The table of the current row. */
    @Nullable
    Element table() {
        return table;
    }

    void advance() {
        if (row != null) {
            discard(row);
        }
        row = null;
        rowLength = 0;
        for (int count = 0; row == null && elements.hasNext(); count++) {
            if (count > MAX_ROW_ELEMENTS) {
                throw tooLong();
            }
            Element element = elements.next();
            if (element.nameIs("style")) {
                visibility.addRules(element.data());
            } else if (element.nameIs("tr")) {
                Element owner = above(element, "table");
                if (owner != null && !isPartOfACell(owner)) {
                    row = element;
                    table = owner;
                }
            }
        }
        if (row == null) {
            table = null;
        }
    }

    @Override
    public void close() {
        parser.close();
    }

    static @Nullable Element above(Element element, String name) {
        Element parent = element.parent();
        while (parent != null && !parent.nameIs(name)) {
            parent = parent.parent();
        }
        return parent;
    }

    /** A table beside other cells of the table being read is text. Any other table in a table is the page's layout. */
    private boolean isPartOfACell(Element inner) {
        Element cell = above(inner, "td");
        return cell != null
                && table != null
                && table.equals(above(cell, "table"))
                && cell.previousElementSibling() != null;
    }

    /** Removes the row, and all before it in the page but the elements around it. Cells beside a layout table go too. */
    private void discard(Element read) {
        for (Element inner = read, parent = read.parent(); parent != null; inner = parent, parent = parent.parent()) {
            if (!inner.equals(parent.firstChild())) {
                List<Node> rest =
                        List.copyOf(parent.childNodes().subList(inner.siblingIndex(), parent.childNodeSize()));
                parent.empty().appendChildren(rest);
            }
        }
        read.remove();
    }

    private Reader measured(Reader text) {
        return new ProxyReader(text) {
            @Override
            protected void afterRead(int length) {
                rowLength += length;
                if (rowLength > MAX_ROW_LENGTH) {
                    throw tooLong();
                }
            }
        };
    }

    private Refusal tooLong() {
        return Limits.passed(
                "%s has more than the limit of %,d characters or %,d elements in a table row, or between two",
                file, MAX_ROW_LENGTH, MAX_ROW_ELEMENTS);
    }
}
