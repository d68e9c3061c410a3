package dev.gyre.columns;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells from its name whether a column holds the weights of arcs or their types. */
public final class ColumnRoles {
  /** The most types of arcs. Wikidata, the largest vocabulary in common use, has about 12,000. */
  public static final int MOST_TYPES = 20_000;

  /** Numbers that do not say how much an arc carries, and so are no weights by default. */
  @SuppressWarnings("ImmutableEnumChecker") // The sets are unmodifiable.
  public enum Measure {
    TIMES(
        "times",
        "unixtime millis since created updated when months years weeks",
        "start end at season"),
    IDS(
        "ids",
        "id ids uid uuid suid guid pmid pmids doi isbn idx serial fips geoid ssn iban ean upc sku",
        "key index code no nr number ref seq sequence version port line phone telephone barcode"),
    POSTCODES("postcodes", "zip zipcode postcode postal postalcode plz zcta", ""),
    DISTANCES(
        "distances",
        "distance distances dist km kms kilometers kilometres mile miles meters metres length entfernung distanz distancia",
        "len mi m hops mileage"),
    DURATIONS(
        "durations",
        "duration days hours hrs minutes mins seconds ms latency delay rtt elapsed dauer duree duracion",
        "age lag min"),
    RANKS("ranks", "rank ranks ranking rang", "position pos order place priority"),
    P_VALUES("p-values", "pvalue pvalues pval pvals padj qvalue qval fdr evalue", "p significance"),
    COORDINATES("coordinates", "lat latitude lon lng longitude", "x y z long");

    private final String plural;
    private final Set<String> words;
    // These mean something else before another word, as in order_value.
    private final Set<String> lastWords;

    Measure(String plural, String words, String lastWords) {
      this.plural = plural;
      this.words = Lexicon.set(words);
      this.lastWords = Lexicon.set(lastWords);
    }

    /** Returns what a message calls such numbers. */
    public String plural() {
      return plural;
    }
  }

  // These fit any measure, as in p_value and total_time.
  private static final Set<String> VAGUE = Lexicon.set("value values score scores total sum n w");
  private static final Set<String> PREPOSITIONS = Lexicon.set("per in by pro par por");
  private static final Pattern TIME = Pattern.compile(".*(time|timestamp|date|year)");
  private static final Pattern ID = Pattern.compile(".{2,}(?<!a)id");
  private static final Pattern P_VALUE =
      Pattern.compile("(.* )?[pqe] (val|vals|value|values|adj|adjust|adjusted)( .*)?");
  // Last words that place an arc in time or among the others.
  private static final Set<String> MARKERS = Lexicon.set("suid key index start end since from to");
  private static final Pattern LAYOUT =
      Pattern.compile(".*fontsize|arrowsize|thickness|[rgb]|minlen|label(angle|distance)");
  // People also show an amount by these.
  private static final Pattern DRAWING =
      Pattern.compile(
          "graphics.*|viz.*|edgeanchor.*|.*(arrowsize|width|thickness|opacity|betweenness)|size|alpha|len"
              + "|key|suid|id|index");

  // From the best to the worst.
  private static final List<Pattern> TYPES =
      Stream.of(
              "(relation|relationship|predicate|interaction|rel)(type|kind|name|label)?s?",
              "(edge|link|arc|tie|connection|synapse|dependency|transaction)(type|kind)"
                  + "|(type|kind)of(relation|relationship|interaction|edge|link|tie|connection)",
              "(relation|predicate|rel)id|types?|typ|kinds?|layer|layerid|sign",
              "(edge|link|arc)?label")
          .map(Pattern::compile)
          .toList();

  private ColumnRoles() {}

  /** Returns the best of the usual names for weights that a table has. */
  public static Optional<String> usualWeight(Predicate<String> isColumn) {
    return Lexicon.WEIGHTS.stream().filter(isColumn).findFirst();
  }

  /** Returns whether a name has a word for how much. */
  public static boolean namesAmount(ColumnName name) {
    return name.hasAny(Lexicon.WEIGHTS)
        || name.hasAny(Lexicon.QUANTITIES)
        || name.words().contains("num");
  }

  /**
   * Returns what a column measures if that is no amount, or else null. The last word that tells
   * decides: {@code trip_distance} is a distance, {@code zip_count} and {@code trips_per_day} are
   * not.
   */
  public static @Nullable Measure measure(ColumnName name) {
    List<String> words = name.words();
    if (P_VALUE.matcher(String.join(" ", words)).matches()) {
      return Measure.P_VALUES;
    }
    int end = Math.min(1, words.size());
    while (end < words.size() && !PREPOSITIONS.contains(words.get(end))) {
      end++;
    }
    for (int i = end - 1; i >= 0; i--) {
      String word = words.get(i);
      boolean amount = Lexicon.WEIGHTS.contains(word) || Lexicon.QUANTITIES.contains(word);
      if ((amount && !VAGUE.contains(word)) || (i == 0 && word.equals("number"))) {
        return null;
      }
      Measure measure = measure(word, i == end - 1);
      if (measure != null) {
        return measure;
      }
    }
    return null;
  }

  private static @Nullable Measure measure(String word, boolean last) {
    for (Measure measure : Measure.values()) {
      if (measure.words.contains(word) || (last && measure.lastWords.contains(word))) {
        return measure;
      }
    }
    if (Lexicon.TIMES.contains(word) || TIME.matcher(word).matches()) {
      return Measure.TIMES;
    }
    return last && ID.matcher(word).matches() ? Measure.IDS : null;
  }

  /** Returns whether a column describes one end of each arc, as {@code origin_population} does. */
  public static boolean describesAnEnd(ColumnName name) {
    return name.words().size() > 1
        && (Lexicon.SOURCES.contains(name.words().get(0))
            || Lexicon.TARGETS.contains(name.words().get(0)));
  }

  /** Returns whether an attribute is one that graph tools add to draw or to number the edges. */
  public static boolean isAddedByTools(ColumnName name) {
    return isLayout(name) || DRAWING.matcher(name.key()).matches();
  }

  /** Returns whether an attribute only serves a drawing, and is no weight even on request. */
  public static boolean isLayout(ColumnName name) {
    return LAYOUT.matcher(name.key()).matches();
  }

  /**
   * Returns whether a column dates or identifies its arcs. A user who asks for weights without
   * naming them may get distances or ranks, but never these.
   */
  public static boolean datesOrIdentifies(ColumnName name) {
    List<String> words = name.words();
    return name.hasAny(Lexicon.TIMES)
        || words.contains("id")
        || (!words.isEmpty() && MARKERS.contains(words.get(words.size() - 1)));
  }

  /**
   * Returns how clearly a name is that of the arcs' types: 0 for not at all, and more for better.
   */
  public static int typeRank(ColumnName name) {
    for (int i = 0; i < TYPES.size(); i++) {
      if (TYPES.get(i).matcher(name.key()).matches()) {
        return TYPES.size() - i;
      }
    }
    return 0;
  }

  /** Returns whether a name is that of a label, which may as well hold free text as a type. */
  public static boolean isLabel(ColumnName name) {
    return typeRank(name) == 1;
  }

  /** Returns whether a value says only which way an arc runs, as "Undirected" and "->" do. */
  public static boolean isDirection(String value) {
    String key = ColumnName.of(value).key();
    return Lexicon.ONE_WAY.contains(key)
        || Lexicon.TWO_WAY.contains(key)
        || Lexicon.WAYS.contains(key)
        || (key.isEmpty() && value.matches("<?[-=]*>|<[-=]*|[-=]{2,}|[\u2190-\u21ff]"));
  }
}
