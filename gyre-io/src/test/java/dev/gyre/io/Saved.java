package dev.gyre.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

/** Packs files as other tools do. */
final class Saved {
  static final List<String> COMPRESSIONS = List.of("gzip", "bzip2", "xz", "zip");

  private static final String RELATION =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

  private Saved() {}

  static byte[] compress(String kind, byte[] content) throws IOException {
    if (kind.equals("zip")) {
      return zip(Map.of("folder/graph", content, "__MACOSX/folder/._graph", new byte[1]));
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out =
        switch (kind) {
          case "gzip" -> new GZIPOutputStream(bytes);
          case "bzip2" -> new BZip2CompressorOutputStream(bytes, 1);
          default -> new XZOutputStream(bytes, new LZMA2Options(0));
        }) {
      out.write(content);
    }
    return bytes.toByteArray();
  }

  static byte[] zip(Map<String, byte[]> files) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        out.putNextEntry(new ZipEntry(file.getKey()));
        out.write(file.getValue());
      }
    }
    return bytes.toByteArray();
  }

  /** Returns a workbook from the XML of its strings and styles, and its sheets' names and rows. */
  static byte[] workbook(String strings, String styles, String... namesAndRows) throws IOException {
    Map<String, byte[]> parts = new LinkedHashMap<>();
    StringBuilder sheets = new StringBuilder();
    StringBuilder relations =
        new StringBuilder(relation("sharedStrings", "strings") + relation("styles", "styles"));
    for (int i = 0; i < namesAndRows.length; i += 2) {
      sheets.append("<sheet name='" + namesAndRows[i] + "' sheetId='9' r:id='s" + i + "'/>");
      relations.append(relation("worksheet", "s" + i));
      parts.put(
          "xl/s" + i + ".xml",
          xml("worksheet", "<dimension/><sheetData>" + namesAndRows[i + 1] + "</sheetData>"));
    }
    parts.put("_rels/.rels", xml("Relationships", relation("officeDocument", "xl/workbook")));
    parts.put("xl/workbook.xml", xml("workbook", "<sheets>" + sheets + "</sheets>"));
    parts.put("xl/_rels/workbook.xml.rels", xml("Relationships", relations.toString()));
    parts.put("xl/strings.xml", xml("sst", strings));
    parts.put("xl/styles.xml", xml("styleSheet", styles));
    return zip(parts);
  }

  /** Returns a sheet's row of texts. */
  static String row(String... cells) {
    StringBuilder row = new StringBuilder("<row>");
    for (String cell : cells) {
      row.append("<c t='inlineStr'><is><t>").append(escape(cell)).append("</t></is></c>");
    }
    return row + "</row>";
  }

  /** Escapes text for XML and GML. */
  static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    text.codePoints()
        .forEach(
            c ->
                escaped.append(
                    c < ' ' || c > '~' || "&<>\"\\".indexOf(c) >= 0
                        ? "&#" + c + ";"
                        : Character.toString(c)));
    return escaped.toString();
  }

  private static String relation(String type, String part) {
    return "<Relationship Id='"
        + part
        + "' Type='"
        + RELATION
        + "/"
        + type
        + "' Target='"
        + part
        + ".xml'/>";
  }

  private static byte[] xml(String root, String content) {
    return ("<?xml version='1.0'?><" + root + ">" + content + "</" + root + ">").getBytes(UTF_8);
  }
}
