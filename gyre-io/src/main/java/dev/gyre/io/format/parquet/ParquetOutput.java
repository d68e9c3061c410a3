package dev.gyre.io.format.parquet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.airlift.compress.snappy.SnappyCompressor;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;
import org.apache.parquet.bytes.BytesUtils;
import org.apache.parquet.bytes.HeapByteBufferAllocator;
import org.apache.parquet.column.values.ValuesWriter;
import org.apache.parquet.column.values.plain.PlainValuesWriter;
import org.apache.parquet.column.values.rle.RunLengthBitPackingHybridValuesWriter;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.IntType;
import org.apache.parquet.format.LogicalType;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.PageType;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.StringType;
import org.apache.parquet.format.Type;
import org.apache.parquet.format.Util;
import org.apache.parquet.io.api.Binary;
import org.jspecify.annotations.Nullable;

/** Writes a table as every reader of Parquet takes it: plain values in pages under Snappy. */
public final class ParquetOutput {
  private static final int PAGE_BYTES = 1 << 20;
  private static final int GROUP_ROWS = 1 << 20;

  private final OutputStream out;
  private final List<Buffer> columns = new ArrayList<>();
  private final List<RowGroup> groups = new ArrayList<>();
  private long position;
  private long rows;
  private int rowsInGroup;

  public ParquetOutput(OutputStream out) throws IOException {
    this.out = out;
    out.write(ParquetParts.MAGIC.getBytes(ISO_8859_1));
    position = ParquetParts.MAGIC.length();
  }

  /** Adds a column of the type string, int, long, unsigned long or double, before any row. */
  public void addColumn(String name, String type) {
    SchemaElement element =
        new SchemaElement(name).setRepetition_type(FieldRepetitionType.OPTIONAL);
    switch (type) {
      case "string" ->
          element
              .setType(Type.BYTE_ARRAY)
              .setConverted_type(ConvertedType.UTF8)
              .setLogicalType(LogicalType.STRING(new StringType()));
      case "int" -> element.setType(Type.INT32);
      case "long" -> element.setType(Type.INT64);
      case "unsigned long" ->
          element
              .setType(Type.INT64)
              .setConverted_type(ConvertedType.UINT_64)
              .setLogicalType(LogicalType.INTEGER(new IntType((byte) Long.SIZE, false)));
      case "double" -> element.setType(Type.DOUBLE);
      default -> throw new IllegalArgumentException("no column of the type " + type);
    }
    columns.add(new Buffer(element));
  }

  /** Gives a column its value in the current row, as text. */
  public void put(int column, @Nullable String value) throws IOException {
    columns.get(column).add(value);
  }

  public void endRow() throws IOException {
    if (++rowsInGroup == GROUP_ROWS) {
      endGroup();
    }
  }

  /** Writes the index. The stream is flushed and left open. */
  public void finish() throws IOException {
    if (rowsInGroup > 0) {
      endGroup();
    }
    List<SchemaElement> schema = new ArrayList<>();
    schema.add(new SchemaElement("schema").setNum_children(columns.size()));
    columns.forEach(column -> schema.add(column.element));
    ByteArrayOutputStream index = new ByteArrayOutputStream();
    Util.writeFileMetaData(
        new FileMetaData(1, schema, rows, groups).setCreated_by("gyre version 1"), index);
    index.writeTo(out);
    BytesUtils.writeIntLittleEndian(out, index.size());
    out.write(ParquetParts.MAGIC.getBytes(ISO_8859_1));
    out.flush();
  }

  private void endGroup() throws IOException {
    List<ColumnChunk> chunks = new ArrayList<>();
    long size = 0;
    for (Buffer column : columns) {
      column.endPage();
      ColumnMetaData stored =
          new ColumnMetaData(
              column.element.getType(),
              List.of(Encoding.PLAIN, Encoding.RLE),
              List.of(column.element.getName()),
              CompressionCodec.SNAPPY,
              rowsInGroup,
              column.expanded,
              column.pages.size(),
              position);
      chunks.add(new ColumnChunk(position).setMeta_data(stored));
      size += column.expanded;
      position += column.pages.size();
      column.pages.writeTo(out);
      column.pages.reset();
      column.expanded = 0;
    }
    groups.add(new RowGroup(chunks, size, rowsInGroup));
    rows += rowsInGroup;
    rowsInGroup = 0;
  }

  /** A column's pages in the current row group, and the values of its next page. */
  private static final class Buffer {
    final SchemaElement element;
    final ByteArrayOutputStream pages = new ByteArrayOutputStream();
    long expanded;
    private final ValuesWriter present =
        new RunLengthBitPackingHybridValuesWriter(
            1, 64, PAGE_BYTES, HeapByteBufferAllocator.getInstance());
    private final ValuesWriter values =
        new PlainValuesWriter(64, PAGE_BYTES, HeapByteBufferAllocator.getInstance());
    private int count;

    Buffer(SchemaElement element) {
      this.element = element;
    }

    void add(@Nullable String value) throws IOException {
      present.writeInteger(value == null ? 0 : 1);
      if (value != null) {
        switch (element.getType()) {
          case INT32 -> values.writeInteger(Integer.parseInt(value));
          case INT64 ->
              values.writeLong(
                  element.getConverted_type() == ConvertedType.UINT_64
                      ? Long.parseUnsignedLong(value)
                      : Long.parseLong(value));
          case DOUBLE -> values.writeDouble(Double.parseDouble(value));
          default -> values.writeBytes(Binary.fromString(value));
        }
      }
      count++;
      if (values.getBufferedSize() >= PAGE_BYTES) {
        endPage();
      }
    }

    void endPage() throws IOException {
      if (count == 0) {
        return;
      }
      ByteArrayOutputStream page = new ByteArrayOutputStream();
      present.getBytes().writeAllTo(page);
      values.getBytes().writeAllTo(page);
      SnappyCompressor snappy = new SnappyCompressor();
      byte[] stored = new byte[snappy.maxCompressedLength(page.size())];
      int length = snappy.compress(page.toByteArray(), 0, page.size(), stored, 0, stored.length);
      CRC32 sum = new CRC32();
      sum.update(stored, 0, length);
      int start = pages.size();
      Util.writePageHeader(
          new PageHeader(PageType.DATA_PAGE, page.size(), length)
              .setCrc((int) sum.getValue())
              .setData_page_header(
                  new DataPageHeader(count, Encoding.PLAIN, Encoding.RLE, Encoding.RLE)),
          pages);
      expanded += pages.size() - start + page.size();
      pages.write(stored, 0, length);
      present.reset();
      values.reset();
      count = 0;
    }
  }
}
