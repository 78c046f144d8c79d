package io.evenfeed.files.sheets.workbook;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.evenfeed.files.sheets.SheetLimits;
import io.evenfeed.model.cycle.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Supplier;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.BOMInputStream;
import org.apache.commons.io.input.ProxyReader;
import org.jspecify.annotations.Nullable;

/**
 * A cursor over the elements of one part of a workbook, which ignores namespaces and refuses a document type. It bounds
 * all that the parser keeps: the length of a tag, the depth, and the table of names.
 */
public final class XmlCursor implements AutoCloseable {
    private static final int MAX_TAG_LENGTH = 1_000_000;
    private static final int MAX_DEPTH = 100;
    private static final int MAX_NAMES = 5_000;

    private final Reader text;
    private final XMLStreamReader parser;
    private final Supplier<Refusal> malformed;
    private final Set<String> names = new HashSet<>();
    private long tagLength;
    private int depth;

    XmlCursor(InputStream part, Supplier<Refusal> malformed) throws IOException {
        this(decoded(part), malformed);
    }

    public XmlCursor(Reader part, Supplier<Refusal> malformed) {
        this.malformed = malformed;
        this.text = new ProxyReader(part) {
            @Override
            protected void afterRead(int length) throws IOException {
                tagLength += length;
                if (tagLength > MAX_TAG_LENGTH) {
                    throw new IOException("tag too long");
                }
            }
        };
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try {
            this.parser = factory.createXMLStreamReader(text);
        } catch (XMLStreamException e) {
            throw malformed.get();
        }
    }

    /** Moves to the next element, at any depth; false at the end of the part. */
    public boolean next() {
        return nextWithin(0);
    }

    /** Moves to the next element inside the one that was met at that {@link #depth}; false at that one's end. */
    public boolean nextWithin(int parent) {
        while (depth >= parent && parser.getEventType() != XMLStreamConstants.END_DOCUMENT) {
            if (step() == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
        }
        return false;
    }

    public int depth() {
        return depth;
    }

    public boolean is(String element) {
        return parser.isStartElement() && parser.getLocalName().equals(element);
    }

    /** Empty if the element has no such attribute. */
    public String attribute(String name) {
        String value = parser.getAttributeValue(null, name);
        return value == null ? "" : value;
    }

    /** Whether the element has the attribute with this value, in any of the namespaces that give it. */
    public boolean hasAttribute(String name, String value) {
        for (int i = 0; i < parser.getAttributeCount(); i++) {
            if (parser.getAttributeLocalName(i).equals(name)
                    && parser.getAttributeValue(i).equals(value)) {
                return true;
            }
        }
        return false;
    }

    /** Adds the element's text to a cell's, and moves to the element's end. */
    public void appendText(StringBuilder cell) {
        appendText(cell, () -> {});
    }

    /** The same, and runs {@code onElement} at the start of each element inside. That may add text, or skip it. */
    public void appendText(StringBuilder cell, Runnable onElement) {
        for (int element = depth; depth >= element; ) {
            int event = step();
            if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                cell.append(parser.getTextCharacters(), parser.getTextStart(), parser.getTextLength());
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                onElement.run();
            }
            if (cell.length() > SheetLimits.MAX_CELL_LENGTH) {
                throw SheetLimits.cellTooLong();
            }
        }
    }

    /** Moves to the end of the current element. */
    public void skip() {
        leave(depth);
    }

    /** Moves to the end of the element that was met at that {@link #depth}, unless the cursor is there already. */
    public void leave(int element) {
        while (depth >= element) {
            step();
        }
    }

    @Override
    public void close() {
        IOUtils.closeQuietly(text);
    }

    private int step() {
        tagLength = 0;
        int event;
        try {
            event = parser.next();
        } catch (XMLStreamException e) {
            throw malformed.get();
        }
        if (event == XMLStreamConstants.START_ELEMENT) {
            depth++;
            noteNames();
        } else if (event == XMLStreamConstants.END_ELEMENT) {
            depth--;
        } else if (event == XMLStreamConstants.PROCESSING_INSTRUCTION) {
            names.add(parser.getPITarget());
        }
        if (event == XMLStreamConstants.DTD || depth > MAX_DEPTH || names.size() > MAX_NAMES) {
            throw malformed.get();
        }
        return event;
    }

    private void noteNames() {
        note(parser.getPrefix(), parser.getLocalName());
        for (int i = 0; i < parser.getAttributeCount(); i++) {
            note(parser.getAttributePrefix(i), parser.getAttributeLocalName(i));
        }
        for (int i = 0; i < parser.getNamespaceCount(); i++) {
            note(parser.getNamespacePrefix(i), String.valueOf(parser.getNamespaceURI(i)));
        }
    }

    private void note(@Nullable String prefix, String name) {
        names.add(prefix == null || prefix.isEmpty() ? name : prefix + ':' + name);
    }

    /** Decoded here, because the parser prints to standard error when it meets a bad byte itself. */
    private static Reader decoded(InputStream part) throws IOException {
        BOMInputStream bytes = BOMInputStream.builder()
                .setInputStream(part)
                .setByteOrderMarks(ByteOrderMark.UTF_8, ByteOrderMark.UTF_16LE, ByteOrderMark.UTF_16BE)
                .get();
        Charset charset = bytes.hasBOM() ? Charset.forName(bytes.getBOMCharsetName()) : UTF_8;
        return new InputStreamReader(bytes, charset.newDecoder());
    }
}
