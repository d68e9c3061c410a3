package dev.gyre.report;

import dev.gyre.run.Settings;
import java.util.List;
import java.util.Map;

/** What a report is about. */
interface Subject {
  /** The sentences that open the page. */
  String finding();

  /** The resource path of the module that draws the page. */
  String script();

  /** What that module reads; {@code data.d.ts} gives its shape. */
  Map<String, Object> data(Settings settings);

  /** What the result itself knows of how it was made. */
  List<Detail> details();
}
