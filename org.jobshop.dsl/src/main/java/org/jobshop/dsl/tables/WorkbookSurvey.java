package org.jobshop.dsl.tables;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import com.google.common.io.ByteStreams;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** Unpacks a workbook once without keeping any of it, and refuses one that would take too much memory or time. */
final class WorkbookSurvey {
    private static final int MOST_MEGABYTES = 400;
    private static final int MOST_KEPT_MEGABYTES = 64;
    private static final int MOST_PARTS = 10_000;
    private static final int LONGEST_ITEM = 1_000_000;
    private static final int MOST_KEPT_ITEMS = 1_000_000;
    private static final int MOST_DEPTH = 100;
    private static final int LONGEST_FORMULA = 32_768;
    private static final long MOST_CELLS = 200_000_000;
    private static final long MOST_ARRAY_WORK = 1_000_000_000;
    private static final String COPY = "Copy the table's values to a new workbook, or save it as CSV.";

    /** The elements that the reader keeps in memory. */
    private static final Set<String> KEPT = Set.of("si", "xf", "numFmt", "sheet", "Relationship");

    private final XMLInputFactory xml = new InputFactoryImpl();
    private long unpacked;
    private long itemBegin;
    private long keptBytes;
    private long keptItems;
    private long rows;
    private long cells;
    private long arrayFormulas;
    private long widest;
    private long area;
    private long column;
    private boolean styles;
    private boolean textResults;

    private WorkbookSurvey() {
        xml.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        xml.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    }

    static WorkbookSurvey of(byte[] workbook) throws BadFileException {
        WorkbookSurvey survey = new WorkbookSurvey();
        try (ZipFile zip = ZipFile.builder().setByteArray(workbook).get()) {
            List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
            require(parts.size(), MOST_PARTS, "The count of parts in this workbook");
            requireSize(
                    (long) parts.stream().mapToDouble(ZipArchiveEntry::getSize).sum());
            for (ZipArchiveEntry part : parts) {
                try (InputStream in = survey.metered(zip.getInputStream(part))) {
                    survey.look(in, part.getName());
                }
            }
        } catch (IOException | IllegalArgumentException unreadable) {
            survey.requireWithinMeter();
            throw damaged("This workbook");
        }
        return survey;
    }

    static BadFileException damaged(String what) {
        return new BadFileException(
                what + " is damaged, cut short or not xlsx. Open it in a spreadsheet, and save it as xlsx or CSV.");
    }

    boolean hasStyles() {
        return styles;
    }

    boolean hasTextResults() {
        return textResults;
    }

    /** Sheets that share their rows could be read without end. */
    void passRow() throws BadFileException {
        if (--rows < 0) {
            throw damaged("This workbook");
        }
    }

    /** The sizes that a zip file states may be false. */
    private InputStream metered(InputStream part) {
        return new FilterInputStream(part) {
            @Override
            public int read(byte[] buffer, int from, int length) throws IOException {
                int count = super.read(buffer, from, length);
                unpacked += Math.max(0, count);
                if (unpacked > (long) MOST_MEGABYTES << 20 || unpacked - itemBegin > LONGEST_ITEM) {
                    throw new IOException("Past a limit");
                }
                return count;
            }
        };
    }

    private void requireWithinMeter() throws BadFileException {
        requireSize(unpacked);
        require(unpacked - itemBegin, LONGEST_ITEM, "The count of bytes in one row or text of this workbook");
    }

    private void look(InputStream part, String name) throws IOException, BadFileException {
        itemBegin = unpacked;
        widest = 0;
        try {
            walk(xml.createXMLStreamReader(part), name);
        } catch (XMLStreamException | RuntimeException picture) {
            // If the part is meant to be XML, the reader stops at the same place.
            requireWithinMeter();
        }
        do {
            itemBegin = unpacked;
        } while (ByteStreams.exhaust(ByteStreams.limit(part, LONGEST_ITEM / 2)) > 0);
    }

    private void walk(XMLStreamReader reader, String part) throws XMLStreamException, BadFileException {
        Deque<String> open = new ArrayDeque<>();
        int itemDepth = 0;
        while (reader.hasNext()) {
            switch (reader.next()) {
                case XMLStreamConstants.START_ELEMENT -> {
                    String name = reader.getLocalName();
                    open.push(name);
                    require(open.size(), MOST_DEPTH, "The depth of this workbook's XML");
                    itemDepth = itemDepth == 0 && (name.equals("row") || KEPT.contains(name)) ? open.size() : itemDepth;
                    count(reader, name);
                }
                case XMLStreamConstants.END_ELEMENT -> {
                    itemDepth = itemDepth == open.size() ? 0 : itemDepth;
                    keep(KEPT.contains(open.pop()) ? unpacked - itemBegin : 0);
                }
                case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> countText(reader, open.peek());
                case XMLStreamConstants.DTD -> {
                    if (!part.endsWith(".svg")) {
                        throw new BadFileException(
                                "This workbook declares a document type or entities, which no spreadsheet does. "
                                        + COPY);
                    }
                }
                default -> {}
            }
            itemBegin = itemDepth == 0 ? unpacked : itemBegin;
        }
    }

    private void countText(XMLStreamReader reader, @Nullable String element) throws BadFileException {
        if ("t".equals(element) || "v".equals(element) || "f".equals(element)) {
            int length = reader.getTextLength();
            // Reading a number takes the square of its length.
            require("t".equals(element) ? 0 : length, LONGEST_FORMULA, "The length of a value or a formula");
            keep("f".equals(element) ? 0 : length);
        }
    }

    private void keep(long bytes) throws BadFileException {
        keptBytes += bytes;
        require(keptBytes >> 20, MOST_KEPT_MEGABYTES, "The size of this workbook's texts and values, in megabytes,");
    }

    private void count(XMLStreamReader reader, String element) throws BadFileException {
        switch (element) {
            case "row" -> {
                rows++;
                column = 0;
                area += widest;
            }
            case "c" -> {
                cells++;
                String address = reader.getAttributeValue(null, "r");
                column = address == null ? column + 1 : columnOf(address);
                require(column, Sheet.MOST_COLUMNS, "The number of a column in this workbook");
                widest = Math.max(widest, column);
                textResults |= "str".equals(reader.getAttributeValue(null, "t"));
            }
            case "f" -> arrayFormulas += "array".equals(reader.getAttributeValue(null, "t")) ? 1 : 0;
            case "Override" ->
                styles |= String.valueOf(reader.getAttributeValue(null, "ContentType"))
                        .endsWith(".styles+xml");
            default -> keptItems += KEPT.contains(element) ? 1 : 0;
        }
        require(keptItems, MOST_KEPT_ITEMS, "The count of different texts and styles in this workbook");
        require(area, MOST_CELLS, "The count of this workbook's rows times its columns");
        require(arrayFormulas * cells, MOST_ARRAY_WORK, "The count of this workbook's array formulas times its cells");
    }

    private static long columnOf(String address) {
        return address.chars()
                .filter(Character::isLetter)
                .limit(4)
                .reduce(0, (column, letter) -> 26 * column + Character.toUpperCase(letter) - 'A' + 1);
    }

    private static void requireSize(long bytes) throws BadFileException {
        if (bytes > (long) MOST_MEGABYTES << 20) {
            throw BadFileException.tooLarge("The unpacked size of this workbook, in megabytes,", MOST_MEGABYTES, COPY);
        }
    }

    private static void require(long count, long limit, String what) throws BadFileException {
        if (count > limit) {
            throw BadFileException.tooLarge(what, limit, COPY);
        }
    }
}
