package dev.gyre.search;

import static dev.gyre.covariates.Covariates.ARCS;
import static dev.gyre.covariates.Covariates.RESIDUALS;

import dev.gyre.covariates.CovariateNull;
import dev.gyre.covariates.Covariates;
import dev.gyre.model.CovariateLinks;
import dev.gyre.model.CovariatePriors;
import dev.gyre.model.CovariateTable;
import dev.gyre.model.FlowRow;
import dev.gyre.model.Links;
import dev.gyre.model.SparseSums;

/**
 * The {@link Shortlists} of weights and types: for each cluster and side, the few clusters whose
 * arcs with it are unusually heavy or light, and for each type those that have most of it.
 */
final class CovariateShortlists {
  private static final int LENGTH_FOR_TYPES = 6;

  private final CovariateNull noise;
  private final CovariateTable table;
  private final CovariatePriors priors;
  private final int typeCount;
  private final float weightScale;

  /** By the key of a link; the values are mean residuals. */
  private final RankedLists ofWeights;

  /** By the link's cluster; the values are nats for each arc. */
  private final RankedLists[] ofTypes;

  /** By the link's cluster, and twice the type plus the side: one past the number of its list. */
  private final SparseSums[] listOf;

  CovariateShortlists(CovariateNull noise, CovariateTable table, CovariatePriors priors, int k) {
    this.noise = noise;
    this.table = table;
    this.priors = priors;
    typeCount = noise.frequencies().length;
    weightScale = (float) (1 / (priors.variance() * noise.weightRedundancy()));
    ofWeights = new RankedLists(noise.hasWeights() ? 2 * k : 0, Shortlists.LENGTH);
    ofTypes = new RankedLists[k];
    listOf = new SparseSums[k];
  }

  /** Makes the lists for the links with one cluster. */
  void list(int b) {
    if (noise.hasWeights()) {
      listWeights(b);
    }
    if (noise.hasTypes()) {
      listTypes(b);
    }
  }

  private void listWeights(int b) {
    SparseSums row = table.sums(b);
    for (int place = 0; place < row.end(); place += row.stride()) {
      if (row.get(place, ARCS) > 0) {
        int key = (int) row.key(place);
        boolean inside = key == 2 * b;
        double held = row.get(place, ARCS) + (inside ? priors.within() : priors.across());
        float mean = (float) (row.get(place, RESIDUALS) / held);
        float rank = (float) (mean * row.get(place, RESIDUALS));
        ofWeights.offer(FlowRow.opposite(key, b), key >> 1, rank, mean);
        if (inside) {
          ofWeights.offer(key, b, rank, mean);
        }
      }
    }
  }

  private void listTypes(int b) {
    SparseSums row = table.types(b);
    SparseSums sums = table.sums(b);
    int total = Covariates.width(noise) - 1;
    listOf[b] = new SparseSums(2L * typeCount, 1, 8);
    ofTypes[b] = new RankedLists(0, LENGTH_FOR_TYPES);
    for (int place = 0; place < row.end(); place += row.stride()) {
      double arcs = row.get(place, 0);
      if (arcs > 0) {
        int key = (int) (row.key(place) / typeCount);
        int type = (int) (row.key(place) % typeCount);
        double all = sums.get(sums.find(key), total) + priors.mixing();
        double lift = (arcs / noise.frequencies()[type] + priors.mixing()) / all;
        float vote = (float) (Math.log(lift) / noise.typeRedundancy());
        float rank = (float) (Math.abs(vote) * arcs / Math.min(1, lift));
        offer(b, 2L * type + (~key & 1), key >> 1, rank, vote);
        if (key == 2 * b) {
          offer(b, 2L * type, b, rank, vote);
        }
      }
    }
  }

  private void offer(int b, long typeAndSide, int cluster, float rank, float vote) {
    int place = listOf[b].claim(typeAndSide);
    if (listOf[b].get(place, 0) == 0) {
      listOf[b].add(place, 0, ofTypes[b].addList() + 1);
    }
    ofTypes[b].offer((int) listOf[b].get(place, 0) - 1, cluster, rank, vote);
  }

  /** Adds the votes of a unit's weights and types. */
  void vote(Links links, Votes votes) {
    CovariateLinks unit = links.covariates();
    for (int i = 0; i < links.count() && noise.hasWeights(); i++) {
      int key = links.key(i);
      float sum = weightScale * (float) unit.sum(key, RESIDUALS);
      float half = weightScale * (float) unit.sum(key, ARCS) / 2;
      for (int at = ofWeights.start(key), last = ofWeights.end(key); at < last; at++) {
        float mean = ofWeights.value(at);
        votes.add(ofWeights.cluster(at), mean * (sum - half * mean));
      }
    }
    for (int i = 0; i < unit.typedCount(); i++) {
      if (!unit.isOwn(i)) {
        int b = unit.key(i) >> 1;
        int list =
            (int) listOf[b].get(listOf[b].find(2L * unit.type(i) + (unit.key(i) & 1)), 0) - 1;
        if (list >= 0) {
          votes.add(ofTypes[b], list, (float) unit.arcs(i));
        }
      }
    }
  }
}
