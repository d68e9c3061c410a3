package dev.gyre.io.source;

import java.io.IOException;

/** A fault in a file, with its cause and remedy. Whoever opened the file adds the file's name. */
public final class BadInput extends IOException {
  private final long line;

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

  /** Returns the line, or 0 if there is none. */
  public long line() {
    return line;
  }
}
