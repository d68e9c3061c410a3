package dev.gyre.io.source;

import java.io.IOException;

/** A fault in a file, with its cause and remedy. Whoever opened the file adds the file's name. */
public final class BadInput extends IOException {
  private final long line;
  private boolean ofText;

  /** A fault of the file as a whole. */
  public BadInput(String problem) {
    this(0, problem);
  }

  /** A fault on a line, counted from 1. */
  public BadInput(long line, String problem) {
    super(problem);
    this.line = line;
  }

  /** Keeps the exception that showed the fault. */
  public BadInput causedBy(Exception cause) {
    initCause(cause);
    return this;
  }

  /** Returns the fault of a file that ends where its format promises more. */
  public static BadInput cutShort(long line, String evidence) {
    return new BadInput(line, "the file is cut short: " + evidence + "; copy or export it again");
  }

  /** Returns the fault of a file of which only a part could be read. */
  public static BadInput secondGraph(long line) {
    return new BadInput(line, "a second graph starts here; save each in a file of its own");
  }

  /**
   * Marks a fault in the text that typed rows are made from, whose line is then no row's number.
   */
  public BadInput inText() {
    ofText = true;
    return this;
  }

  /**
   * Returns this fault of typed rows, in which a line is a row, with the row's own line if it has
   * one.
   */
  public BadInput inRow(long ownLine) {
    if (line == 0 || ofText) {
      return this;
    }
    return new BadInput(ownLine, (ownLine > 0 ? "" : "in row " + line + ", ") + getMessage());
  }

  /** Returns the line, or 0 if there is none. */
  public long line() {
    return line;
  }
}
