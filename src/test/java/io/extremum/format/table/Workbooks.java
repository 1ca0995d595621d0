package io.extremum.format.table;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes small xlsx files from the markup of their rows, after ECMA-376 part 1, section 18.3. */
public final class Workbooks {
    private static final String MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private static final String RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    private Workbooks() {}

    /** A row of cells: numbers, {@code =formula=value}, errors that begin with #, nothing, or text. */
    public static String row(int number, String... cells) {
        StringBuilder row = new StringBuilder("<row r=\"" + number + "\">");
        for (int column = 0; column < cells.length; column++) {
            String cell = cells[column];
            String open = "<c r=\"" + (char) ('A' + column) + number + "\"";
            if (cell.startsWith("=")) {
                String[] parts = cell.split("=", -1);
                row.append(open + "><f>" + parts[1] + "</f><v>" + parts[2] + "</v></c>");
            } else if (cell.startsWith("#")) {
                row.append(open + " t=\"e\"><v>" + cell + "</v></c>");
            } else if (cell.matches("[-0-9.E]+")) {
                row.append(open + "><v>" + cell + "</v></c>");
            } else if (!cell.isEmpty()) {
                row.append(open + " t=\"inlineStr\"><is><t>" + cell + "</t></is></c>");
            }
        }
        return row + "</row>";
    }

    /** The sheets are named Sheet1, Sheet2 and so on. */
    public static byte[] of(String... sheets) {
        Map<String, String> entries = new LinkedHashMap<>();
        StringBuilder listed = new StringBuilder();
        StringBuilder related = new StringBuilder();
        for (int k = 1; k <= sheets.length; k++) {
            listed.append("<sheet name=\"Sheet%d\" sheetId=\"%d\" r:id=\"rId%d\"/>".formatted(k, k, k));
            related.append("<Relationship Id=\"rId%d\" Type=\"%s/worksheet\" Target=\"worksheets/sheet%d.xml\"/>"
                    .formatted(k, RELATIONS, k));
            entries.put(
                    "xl/worksheets/sheet" + k + ".xml",
                    "<worksheet xmlns=\"" + MAIN + "\"><sheetData>" + sheets[k - 1] + "</sheetData></worksheet>");
        }
        entries.put(
                "[Content_Types].xml",
                "<Types><Override PartName=\"/xl/workbook.xml\" ContentType=\"application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml\"/></Types>");
        entries.put(
                "xl/workbook.xml",
                "<workbook xmlns=\"%s\" xmlns:r=\"%s\"><sheets>%s</sheets></workbook>"
                        .formatted(MAIN, RELATIONS, listed));
        entries.put("xl/_rels/workbook.xml.rels", "<Relationships>" + related + "</Relationships>");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue().getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
