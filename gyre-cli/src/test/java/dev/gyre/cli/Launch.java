package dev.gyre.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Runs shell scripts, for the tests of whole processes. */
final class Launch {
  static final Path ROOT = Path.of(System.getProperty("gyre.root"));

  private Launch() {}

  /** Runs a script on the JDK of the tests. It goes through a file, to be UTF-8 in any locale. */
  static Run script(Path folder, Map<String, String> environment, String script)
      throws IOException, InterruptedException {
    Path file = Files.writeString(Files.createTempFile(folder, "script", ".sh"), script);
    Path out = Files.createTempFile(folder, "out", ".txt");
    Path err = Files.createTempFile(folder, "err", ".txt");
    ProcessBuilder builder = new ProcessBuilder("bash", "-eo", "pipefail", file.toString());
    builder.environment().keySet().removeIf(name -> name.matches("GYRE_.*|.*JAVA.*_OPT.*"));
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().putAll(environment);
    Process process =
        builder
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    process.getOutputStream().close();
    if (!process.waitFor(15, TimeUnit.MINUTES)) {
      process.descendants().forEach(ProcessHandle::destroy);
      process.destroy();
      throw new AssertionError("this never ended: " + script);
    }
    return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
  }
}
