package dev.gyre.cluster;

import dev.gyre.spectrum.Spectrum;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a method knows about its own answer. Immutable; it holds nothing per vertex. */
public final class Evidence {
  private final String method;
  private final boolean structured;

  // Set only on a fresh copy, before anyone else sees it.
  private @Nullable Spectrum spectrum;
  private @Nullable Fit fit;
  private @Nullable Boolean beyondDegrees;
  private boolean weights;
  private boolean types;
  private boolean straysAlone;
  private int hubClusters;
  private Map<String, Double> trust = Map.of();
  private List<String> warnings = List.of();

  private Evidence(String method, boolean structured) {
    this.method = method;
    this.structured = structured;
  }

  /** Returns the verdict of a method, named as on the command line. */
  public static Evidence of(String method, boolean structured) {
    return new Evidence(method, structured);
  }

  private Evidence with(Consumer<Evidence> change) {
    Evidence copy = new Evidence(method, structured);
    copy.spectrum = spectrum;
    copy.fit = fit;
    copy.beyondDegrees = beyondDegrees;
    copy.weights = weights;
    copy.types = types;
    copy.straysAlone = straysAlone;
    copy.hubClusters = hubClusters;
    copy.trust = trust;
    copy.warnings = warnings;
    change.accept(copy);
    return copy;
  }

  /** Returns this evidence with eigenvalues of B_α. */
  public Evidence withSpectrum(Spectrum spectrum) {
    return with(copy -> copy.spectrum = spectrum);
  }

  /** Returns this evidence with the fit of a block model. */
  public Evidence withFit(Fit fit) {
    return with(copy -> copy.fit = fit);
  }

  /** Returns this evidence with a verdict on whether the clusters say more than degrees do. */
  public Evidence withBeyondDegrees(boolean beyondDegrees) {
    return with(copy -> copy.beyondDegrees = beyondDegrees);
  }

  /** Returns this evidence saying whether the method {@link #usesWeights used the weights}. */
  public Evidence withWeights(boolean weights) {
    return with(copy -> copy.weights = weights);
  }

  /** Returns this evidence saying whether the method {@link #usesTypes used the types}. */
  public Evidence withTypes(boolean types) {
    return with(copy -> copy.types = types);
  }

  /** Returns this evidence with the {@link #trust} in one more guide. */
  public Evidence withTrust(String guide, double share) {
    Map<String, Double> all = new LinkedHashMap<>(trust);
    all.put(guide, share);
    return with(copy -> copy.trust = Collections.unmodifiableMap(all));
  }

  /** Returns this evidence with one more warning, a whole sentence. */
  public Evidence withWarning(String warning) {
    List<String> all = Stream.concat(warnings.stream(), Stream.of(warning)).toList();
    return with(copy -> copy.warnings = all);
  }

  /** Records that every component is a stray, so that there was nothing to search. */
  Evidence withStraysAlone() {
    return with(copy -> copy.straysAlone = true);
  }

  boolean hasStraysAlone() {
    return straysAlone;
  }

  /** Records the clusters that were added after the search, for hubs and what hangs on them. */
  Evidence withHubClusters(int count) {
    return with(copy -> copy.hubClusters = count);
  }

  int hubClusters() {
    return hubClusters;
  }

  /** Returns the method's name on the command line. */
  public String method() {
    return method;
  }

  /** Returns whether the clusters stand out from what noise would give. */
  public boolean structured() {
    return structured;
  }

  /**
   * Returns whether the clusters explain the arcs better than each vertex's in- and out-degree do,
   * if the method asked.
   */
  public Optional<Boolean> beyondDegrees() {
    return Optional.ofNullable(beyondDegrees);
  }

  /**
   * Returns whether the method used the arcs' weights and signs or, in a graph without weights, the
   * counts of repeated arcs.
   */
  public boolean usesWeights() {
    return weights;
  }

  /** Returns whether the method used the arcs' types. */
  public boolean usesTypes() {
    return types;
  }

  /**
   * Returns how far the fit trusted each attribute that guided it, by name: from 0, where it was
   * ignored, to 1, where a cluster's vertices are expected to share one value.
   */
  public Map<String, Double> trust() {
    return trust;
  }

  /** Returns the eigenvalues of B_α, if the method computed any. */
  public Optional<Spectrum> spectrum() {
    return Optional.ofNullable(spectrum);
  }

  /** Returns the fit of a block model, if the method fitted one. */
  public Optional<Fit> fit() {
    return Optional.ofNullable(fit);
  }

  /** Returns what a reader of the result should know, as sentences. */
  public List<String> warnings() {
    return warnings;
  }
}
