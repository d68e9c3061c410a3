package dev.gyre.report.page;

import java.net.URI;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Joins JavaScript modules into one script, so that building Gyre needs no Node. It knows {@code
 * import { a, b } from "path";} and {@code export} before a function, const or class, and refuses
 * every other form.
 */
final class Linker {
  private static final Pattern IMPORT =
      Pattern.compile("^import (\\{[\\w\\s,]*\\}) from \"([^\"]+)\";", Pattern.MULTILINE);
  private static final Pattern EXPORT =
      Pattern.compile("^export ((?:function|const|class) (\\w+))", Pattern.MULTILINE);
  private static final Pattern UNSUPPORTED =
      Pattern.compile(
          "^(?:import|export)\\b.*|^const \\{[\\w\\s,]* as .*|(?i:</script)|<!--",
          Pattern.MULTILINE);

  private final UnaryOperator<String> sources;
  private final Set<String> started = new HashSet<>();
  private final Map<String, String> linked = new LinkedHashMap<>();

  private Linker(UnaryOperator<String> sources) {
    this.sources = sources;
  }

  /** Returns the module at {@code entry}, after all that it imports. */
  static String link(String entry, UnaryOperator<String> sources) {
    Linker linker = new Linker(sources);
    linker.add(entry);
    return "\"use strict\";\nconst modules = {};\n" + String.join("", linker.linked.values());
  }

  private void add(String path) {
    if (linked.containsKey(path)) {
      return;
    }
    if (!started.add(path)) {
      throw new IllegalStateException(path + " is part of a cycle of imports");
    }
    String source =
        IMPORT.matcher(sources.apply(path)).replaceAll(m -> bind(m.group(1), m.group(2), path));
    List<String> exports = EXPORT.matcher(source).results().map(m -> m.group(2)).toList();
    String body = EXPORT.matcher(source).replaceAll("$1");
    Matcher unsupported = UNSUPPORTED.matcher(body);
    if (unsupported.find()) {
      throw new IllegalStateException(path + " cannot be inlined: " + unsupported.group());
    }
    linked.put(
        path,
        "modules[\"%s\"] = (() => {\n%sreturn { %s };\n})();\n"
            .formatted(path, body, String.join(", ", exports)));
  }

  private String bind(String names, String target, String importer) {
    String path = target.startsWith(".") ? URI.create(importer).resolve(target).getPath() : target;
    add(path);
    return "const " + names + " = modules[\"" + path + "\"];";
  }
}
