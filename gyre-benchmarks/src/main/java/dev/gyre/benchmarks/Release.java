package dev.gyre.benchmarks;

import dev.gyre.benchmarks.outside.Script;
import dev.gyre.benchmarks.outside.SharedFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** An earlier release of Gyre, taken from the repository's history. */
record Release(String version, String commit) {
  static final Release V1_1 = new Release("1.1.0", "03609be");
  static final Release V1_0 = new Release("1.0.0", "ef2a0f0");

  /** Returns the release's launcher, which builds it on first use, or says why it is skipped. */
  Optional<Path> launcher(Path repository) throws IOException, InterruptedException {
    Path cache = repository.resolve("gyre-benchmarks/target/releases").toAbsolutePath();
    Path sources = cache.resolve(version);
    if (!Files.isDirectory(sources)) {
      try {
        git(repository, "cat-file", "-e", commit + "^{commit}");
      } catch (IOException e) {
        SharedFolder.skip(
            "release " + version,
            "git finds no commit " + commit + " here; use a clone with the full history");
        return Optional.empty();
      }
      // Moved into place last, so that an interrupted run leaves no partial release.
      Path draft = Files.createTempDirectory(Files.createDirectories(cache), "draft");
      Path archive = draft.resolve("sources.tar");
      git(repository, "archive", "--output=" + archive, commit);
      Script.lastLine(List.of("tar", "-xf", archive.toString(), "-C", draft.toString()));
      Files.delete(archive);
      Files.move(draft, sources);
    }
    return Optional.of(sources.resolve("gyre"));
  }

  private static void git(Path repository, String command, String option, String revision)
      throws IOException, InterruptedException {
    Script.lastLine(List.of("git", "-C", repository.toString(), command, option, revision));
  }
}
