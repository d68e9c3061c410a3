package dev.gyre.spark.engine;

import dev.gyre.model.NullModel;
import dev.gyre.model.Units;
import dev.gyre.search.Pairing;
import dev.gyre.spark.blocks.Blocks;
import dev.gyre.spark.blocks.Cargo;
import dev.gyre.spark.blocks.Keys;
import dev.gyre.spark.blocks.Shared;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A {@link Pairing} in the blocks. A group is known by a key that all its units get. */
final class BlockPairing {
  private BlockPairing() {}

  /** Returns, kept, a key for each unit; only units of one cluster share one. */
  static Blocks<long[]> of(Pairing pairing, BlockUnits units, Blocks<int[]> labels, long seed) {
    Shared<NullModel> noise = units.noise();
    Blocks<Piece> pieces = units.pieces();
    Blocks<float[]> rarity = pieces.map(piece -> rarity(pairing, piece, noise.get(), seed));
    Blocks<int[]> ties =
        pieces
            .zip(
                units.near(Cargo.labels(), labels),
                units.near(Cargo.floats(1), rarity),
                (piece, near, rare) ->
                    strongestTies(pairing, piece.shard.units(noise.get()), near, rare))
            .keep();
    Blocks<long[]> keys =
        pairing == Pairing.NEIGHBOURS
            ? follow(units, ties, seed)
            : pieces.zip(ties, labels, (piece, own, of) -> share(piece, noise.get(), own, of));
    ties.drop();
    return keys.keep();
  }

  /** A leaf has no two neighbours to make siblings of. */
  private static float[] rarity(Pairing pairing, Piece piece, NullModel noise, long seed) {
    Units units = piece.shard.units(noise);
    float[] rarity = new float[units.count()];
    for (int u = 0; u < rarity.length; u++) {
      if (pairing == Pairing.NEIGHBOURS || units.start(u + 1) > units.start(u) + 1) {
        double luck = 1 + Pairing.JITTER * Keys.uniform(seed, piece.own[u]);
        rarity[u] = (float) (luck / (units.degree(u, 0) + units.degree(u, 1)));
      }
    }
    return rarity;
  }

  private static int[] strongestTies(Pairing pairing, Units units, int[] labels, float[] rarity) {
    int[] ties = Cargo.labels().neutral(units.count());
    for (int u = 0; u < ties.length; u++) {
      float strongest = 0;
      for (int e = units.start(u); e < units.start(u + 1); e++) {
        int v = units.neighbour(e);
        float tie = Pairing.strength(units, e) * rarity[v];
        if (tie > strongest && (pairing == Pairing.SIBLINGS || labels[v] == labels[u])) {
          strongest = tie;
          ties[u] = e;
        }
      }
    }
    return ties;
  }

  private static long[] share(Piece piece, NullModel noise, int[] ties, int[] labels) {
    Units units = piece.shard.units(noise);
    long[] near = piece.nearKeys();
    long[] keys = piece.own.clone();
    for (int u = 0; u < keys.length; u++) {
      if (ties[u] >= 0) {
        keys[u] = Keys.mix(near[units.neighbour(ties[u])], 2L * labels[u] + units.side(ties[u]));
      }
    }
    return keys;
  }

  /**
   * As if units took turns in a random order: one that is chosen before its own turn leads, and any
   * other goes where its tie went.
   */
  private static Blocks<long[]> follow(BlockUnits units, Blocks<int[]> ties, long seed) {
    Shared<NullModel> noise = units.noise();
    Blocks<Piece> pieces = units.pieces();
    Blocks<int[]> wishes =
        pieces.zip(
            ties,
            (piece, own) -> {
              Units rows = piece.shard.units(noise.get());
              return IntStream.range(0, own.length)
                  .map(u -> own[u] < 0 ? u : rows.neighbour(own[u]))
                  .toArray();
            });
    Blocks<int[]> calls = pieces.zip(wishes, (piece, own) -> calls(piece, own, seed));
    Blocks<int[]> fromAfar =
        units
            .routing()
            .gather(
                Cargo.labels(),
                calls.zip(wishes, (all, own) -> Arrays.copyOfRange(all, own.length, all.length)));
    Blocks<int[]> followed =
        wishes.zip(
            calls,
            fromAfar,
            (own, here, afar) ->
                IntStream.range(0, own.length)
                    .map(u -> here[u] > 0 || afar[u] > 0 ? u : own[u])
                    .toArray());
    Blocks<long[]> leaders =
        pieces.zip(followed, (piece, own) -> Cargo.least().pick(piece.nearKeys(), own));
    return followed.zip(
        units.near(Cargo.least(), leaders), (own, near) -> Cargo.least().pick(near, own));
  }

  /** 1 for each near unit that is chosen before its turn. */
  private static int[] calls(Piece piece, int[] wishes, long seed) {
    long[] keys = piece.nearKeys();
    int[] calls = new int[keys.length];
    for (int u = 0; u < wishes.length; u++) {
      if (Keys.mix(~seed, keys[u]) < Keys.mix(~seed, keys[wishes[u]])) {
        calls[wishes[u]] = 1;
      }
    }
    return calls;
  }
}
