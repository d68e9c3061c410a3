package dev.gyre.cli.terminal;

import java.io.Console;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Finds out whether output goes to a terminal. */
public final class Terminals {
  private static final String DEVICE = "/dev/(pts/\\d++|tty\\w*+|console)";

  private Terminals() {}

  /**
   * Returns whether a path, such as {@code /dev/tty} or {@code /dev/stderr}, leads to a terminal.
   */
  public static boolean isTerminal(Path path) {
    try {
      String real = path.toRealPath().toString();
      // On macOS the names of the standard streams lead no further than this.
      return real.matches(DEVICE)
          || (real.equals("/dev/fd/1") && isStandardOutput())
          || (real.equals("/dev/fd/2") && Boolean.getBoolean("gyre.terminal"));
    } catch (IOException absent) {
      return false;
    }
  }

  /** The launcher is asked first, since Java has no console while standard input is a pipe. */
  static boolean isStandardOutput() {
    String told = System.getProperty("gyre.terminalOutput");
    if (told != null) {
      return Boolean.parseBoolean(told);
    }
    Path linux = Path.of("/proc/self/fd/1");
    return Files.isSymbolicLink(linux) ? isTerminal(linux) : hasConsole();
  }

  /** Java 22 to 24 have a console even if the streams are redirected, and a method to ask it. */
  @SuppressWarnings("SystemConsoleNull") // It is null on Java 17.
  private static boolean hasConsole() {
    Console console = System.console();
    try {
      return console != null && (boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException beforeJava22) {
      return true;
    }
  }
}
