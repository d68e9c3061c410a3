package dev.gyre.report.page;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import com.sun.security.auth.module.UnixSystem;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.chromium.ChromiumDriverCommandExecutor;
import org.openqa.selenium.json.Json;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;
import org.openqa.selenium.remote.CommandInfo;
import org.openqa.selenium.remote.RemoteExecuteMethod;
import org.openqa.selenium.remote.RemoteWebDriver;
import org.openqa.selenium.remote.http.HttpMethod;

/**
 * Headless Chromium from the PATH, started once for all of a module's tests. Use it as {@code
 * RegisterExtension static Browser browser = new Browser()}. Without a browser the tests are
 * skipped, or fail if the variable CI is set.
 */
public final class Browser implements BeforeEachCallback {
  public static final int DESKTOP = 1200;
  public static final int PHONE = 375;

  private Session session;
  private String address;

  private record Session(RemoteWebDriver driver, Path folder) implements AutoCloseable {
    @Override
    public void close() throws IOException {
      driver.quit();
      try (Stream<Path> files = Files.list(folder)) {
        for (Path file : files.toList()) {
          Files.delete(file);
        }
      }
      Files.delete(folder);
    }
  }

  @Override
  public void beforeEach(ExtensionContext context) {
    Optional<File> chromium = onPath("chromium", "chromium-browser", "google-chrome");
    Optional<File> driver = onPath("chromedriver");
    boolean found = chromium.isPresent() && driver.isPresent();
    String missing = "chromium and chromedriver must be on the PATH for the browser tests";
    if (!found && !System.getenv().getOrDefault("CI", "").isEmpty()) {
      fail(missing);
    }
    if (!found) {
      // Maven counts skipped tests, but does not print the reason.
      System.err.println("Skipped " + context.getDisplayName() + ": " + missing);
      abort(missing);
    }
    session =
        context
            .getRoot()
            .getStore(ExtensionContext.Namespace.GLOBAL)
            .getOrComputeIfAbsent(
                Session.class, key -> start(chromium.get(), driver.get()), Session.class);
  }

  public RemoteWebDriver driver() {
    return session.driver();
  }

  /** Opens a page from a file, at a desktop's width. */
  public void open(String html) {
    open(html, DESKTOP);
  }

  public void open(String html, int width) {
    problems();
    resize(width);
    try {
      Path file = Files.writeString(Files.createTempFile(session.folder(), "page", ".html"), html);
      address = file.toUri().toString();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    driver().get(address);
  }

  public void resize(int width) {
    devTools(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false));
  }

  /**
   * The console's warnings and errors, and requests for anything but the page, since last asked.
   */
  public List<String> problems() {
    List<String> problems = new ArrayList<>();
    driver()
        .manage()
        .logs()
        .get(LogType.BROWSER)
        .forEach(entry -> problems.add(entry.getMessage()));
    for (LogEntry entry : driver().manage().logs().get(LogType.PERFORMANCE)) {
      Map<?, ?> event =
          (Map<?, ?>) new Json().<Map<?, ?>>toType(entry.getMessage(), Map.class).get("message");
      if (event.get("method").equals("Network.requestWillBeSent")) {
        Object url = ((Map<?, ?>) ((Map<?, ?>) event.get("params")).get("request")).get("url");
        if (!url.equals(address) && !url.equals("data:,")) {
          problems.add("request for " + url);
        }
      }
    }
    return problems;
  }

  public WebElement find(String selector) {
    return driver().findElement(By.cssSelector(selector));
  }

  /** The text of each element that a selector matches. */
  public List<String> texts(String selector) {
    return run(
        "return [...document.querySelectorAll(arguments[0])].map(e => e.textContent)", selector);
  }

  /** An attribute of each element that a selector matches. */
  public List<String> attributes(String selector, String name) {
    return run(
        "return [...document.querySelectorAll(arguments[0])].map(e => e.getAttribute(arguments[1]))",
        selector,
        name);
  }

  @SuppressWarnings("unchecked")
  public <T> T run(String script, Object... arguments) {
    return (T) driver().executeScript(script, arguments);
  }

  /**
   * What a designer would mend: text that is clipped or overlaps, and a page that scrolls sideways.
   */
  public List<String> layoutFaults() throws IOException {
    try (var script = Browser.class.getResourceAsStream("BrowserLayout.js")) {
      return run(new String(script.readAllBytes(), "UTF-8") + "return layoutFaults();");
    }
  }

  /** Presses a figure's button, and returns the file that the browser saved. */
  public String download(String figureId) throws IOException {
    Path file = session.folder().resolve("gyre-" + figureId + ".svg");
    Files.deleteIfExists(file);
    find("#figure-" + figureId + " .download").click();
    await("the download of " + file.getFileName(), () -> file.toFile().length() > 0);
    return Files.readString(file);
  }

  /** Saves a picture of the whole page. */
  public void screenshot(Path png) throws IOException {
    Map<String, Object> clip =
        run(
            "const { scrollWidth: width, scrollHeight: height } = document.documentElement;"
                + "return { x: 0, y: 0, width, height, scale: 1 }");
    save(
        png,
        devTools("Page.captureScreenshot", Map.of("captureBeyondViewport", true, "clip", clip)));
  }

  public void print(Path pdf) throws IOException {
    save(pdf, devTools("Page.printToPDF", Map.of()));
  }

  public Map<?, ?> devTools(String command, Map<String, ?> parameters) {
    Object answer =
        new RemoteExecuteMethod(driver())
            .execute("devTools", Map.of("cmd", command, "params", parameters));
    return (Map<?, ?>) answer;
  }

  public void await(String what, BooleanSupplier done) {
    long deadline = System.nanoTime() + 60_000_000_000L;
    while (!done.getAsBoolean()) {
      if (System.nanoTime() > deadline) {
        fail("gave up waiting for " + what);
      }
      driver().executeAsyncScript("setTimeout(arguments[0], 20)");
    }
  }

  private static void save(Path file, Map<?, ?> answer) throws IOException {
    Files.write(file, Base64.getDecoder().decode((String) answer.get("data")));
  }

  private static Optional<File> onPath(String... names) {
    String[] folders = System.getenv().getOrDefault("PATH", "").split(File.pathSeparator);
    return Arrays.stream(names)
        .flatMap(name -> Arrays.stream(folders).map(folder -> new File(folder, name)))
        .filter(file -> file.isFile() && file.canExecute())
        .findFirst();
  }

  private static Session start(File chromium, File chromedriver) {
    Path folder;
    try {
      folder = Files.createTempDirectory("gyre-browser");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    LoggingPreferences logs = new LoggingPreferences();
    logs.enable(LogType.BROWSER, Level.WARNING);
    logs.enable(LogType.PERFORMANCE, Level.ALL);
    ChromeOptions options = new ChromeOptions().setBinary(chromium);
    options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
    options.setExperimentalOption(
        "prefs",
        Map.of(
            "download.default_directory",
            folder.toString(),
            "profile.default_content_setting_values.automatic_downloads",
            1));
    options.addArguments(
        "--headless",
        "--hide-scrollbars",
        "--disable-gpu",
        "--disable-quic",
        "--disable-dev-shm-usage",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync");
    // Chromium will not start as root with its sandbox.
    if (new UnixSystem().getUid() == 0) {
      options.addArguments("--no-sandbox");
    }
    ChromeDriverService service =
        new ChromeDriverService.Builder().usingDriverExecutable(chromedriver).build();
    Map<String, CommandInfo> commands =
        Map.of(
            "devTools", new CommandInfo("/session/:sessionId/goog/cdp/execute", HttpMethod.POST));
    return new Session(
        new RemoteWebDriver(new ChromiumDriverCommandExecutor(service, commands), options), folder);
  }
}
