package dev.gyre.io.format.parquet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import dev.gyre.io.source.BadInput;
import dev.gyre.io.source.BlockStream;
import dev.gyre.io.source.Limits;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.KeyValue;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Util;

/** An open Parquet file with the index that is at its end. */
final class ParquetFile implements Closeable {
  private static final int TAIL = Integer.BYTES + ParquetParts.MAGIC.length();

  /** The columns, in the order of each row group's chunks. */
  final List<Leaf> leaves = new ArrayList<>();

  private final FileChannel channel;
  private List<RowGroup> groups = List.of();
  private String frame = "";
  private long allowance;

  /** Opens a file, which must be closed even if {@link #readIndex} fails. */
  ParquetFile(Path file) throws IOException {
    channel = FileChannel.open(file);
  }

  void readIndex() throws IOException {
    long size = channel.size();
    allowance = Limits.expansionOf(size);
    byte[] tail = from(Math.max(0, size - TAIL)).readNBytes(TAIL);
    if (tail.length < TAIL || !new String(tail, ISO_8859_1).endsWith(ParquetParts.MAGIC)) {
      throw BadInput.cutShort(0, "it does not end as Parquet does");
    }
    int length = ByteBuffer.wrap(tail).order(ByteOrder.LITTLE_ENDIAN).getInt();
    if (length < 0 || length > size - TAIL) {
      throw new IOException("its index is longer than itself");
    }
    byte[] footer = from(size - TAIL - length).readNBytes(length);
    FileMetaData index = Util.readFileMetaData(new ByteArrayInputStream(footer), length);
    if (index.isSetEncryption_algorithm()) {
      throw new BadInput("this is an encrypted Parquet file; save it without encryption");
    }
    Iterator<SchemaElement> schema = index.getSchema().iterator();
    fields(schema.next(), schema, "", new Levels(0, 0, 0));
    for (KeyValue entry :
        index.isSetKey_value_metadata() ? index.getKey_value_metadata() : List.<KeyValue>of()) {
      frame = entry.getKey().equals("pandas") && entry.isSetValue() ? entry.getValue() : frame;
    }
    groups = index.getRow_groups();
    for (RowGroup group : groups) {
      // A few bytes can stand for any number of equal rows.
      spend(Limits.declaredArcs(group.getNum_rows(), 0));
    }
  }

  /** Returns the columns that hold the index of the data frame that pandas saved, if it did. */
  List<String> frameIndex() throws IOException {
    List<String> columns = new ArrayList<>();
    try (JsonParser json = new JsonFactory().createParser(frame)) {
      for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
        JsonStreamContext list = json.getParsingContext();
        if (token == JsonToken.VALUE_STRING
            && list.inArray()
            && "index_columns".equals(list.getParent().getCurrentName())) {
          columns.add(json.getText());
        }
      }
    } catch (JsonProcessingException e) {
      throw new BadInput("what pandas wrote about the columns is damaged; export the file again")
          .causedBy(e);
    }
    return columns;
  }

  List<RowGroup> groups() {
    return groups;
  }

  /** Counts bytes or values that the file expands to. */
  void spend(long amount) throws IOException {
    if (amount < 0) {
      throw new IOException("a size is negative");
    }
    if (amount > allowance) {
      throw new BadInput(
          "the Parquet data expands past the limit of 300 times its size; if you trust the file, save it as CSV");
    }
    allowance -= amount;
  }

  /** Returns the bytes from a place to the end. Several such streams can be read in turn. */
  InputStream from(long start) {
    return new BlockStream() {
      private long position = start;

      @Override
      protected int readBlock(byte[] into, int at, int length) throws IOException {
        int read = channel.read(ByteBuffer.wrap(into, at, length), position);
        position += Math.max(0, read);
        return read;
      }
    };
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }

  private record Levels(int depth, int repetition, int definition) {}

  /** Walks a group of the schema, which lists each field before those inside it. */
  private void fields(
      SchemaElement group, Iterator<SchemaElement> schema, String path, Levels outer)
      throws BadInput {
    Limits.checkDepth(outer.depth(), 0);
    for (int i = 0; i < group.getNum_children(); i++) {
      SchemaElement field = schema.next();
      boolean repeated = field.getRepetition_type() == FieldRepetitionType.REPEATED;
      boolean required = field.getRepetition_type() == FieldRepetitionType.REQUIRED;
      Levels levels =
          new Levels(
              outer.depth() + 1,
              outer.repetition() + (repeated ? 1 : 0),
              outer.definition() + (required ? 0 : 1));
      // A list is stored as name.list.element, of which only the name is the user's.
      boolean wrapping = group.getNum_children() == 1 && !path.isEmpty() && levels.repetition() > 0;
      String name =
          wrapping ? path : path.isEmpty() ? field.getName() : path + "." + field.getName();
      Limits.checkName(name.length(), 0);
      if (field.getNum_children() > 0) {
        fields(field, schema, name, levels);
      } else if (field.isSetType()) {
        leaves.add(new Leaf(name, field, levels.repetition(), levels.definition()));
      }
    }
  }
}
