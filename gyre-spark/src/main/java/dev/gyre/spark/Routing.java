package dev.gyre.spark;

import java.io.Serializable;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Carries values between the block that owns a key and the blocks that use it. Both sides number
 * their keys in ascending order and learn once what the other has, so afterwards bare values
 * travel, and only to where they are used.
 */
final class Routing {

  /** A block's own keys, and for each user the places of those that it uses. */
  static final class Owner implements Serializable {
    final long[] keys;
    private final int[][] routes;

    Owner(List<long[]> used) {
      keys = Keys.distinct(Keys.concatenate(used));
      routes = used.stream().map(some -> Keys.places(some, keys)).toArray(int[][]::new);
    }
  }

  /** For each user, where each owner's keys start among its own. */
  private final Blocks<int[]> starts;

  private final Blocks<Owner> owners;

  /** Takes the keys that each block uses, distinct and ascending. */
  Routing(Blocks<long[]> used) {
    int count = used.rdd().getNumPartitions();
    starts = used.map(keys -> Keys.starts(keys, count)).keep();
    owners = Blocks.exchange(slice(Cargo.least(), used)).map(Owner::new).keep();
  }

  Blocks<Owner> owners() {
    return owners;
  }

  /** Gives each user the owners' values of its keys. */
  <A> Blocks<A> scatter(Cargo<A> cargo, Blocks<A> owned) {
    Blocks<List<A>> outgoing =
        owners.zip(
            owned,
            (owner, values) ->
                Arrays.stream(owner.routes).map(r -> cargo.pick(values, r)).toList());
    return Blocks.exchange(outgoing).map(cargo::concatenate);
  }

  /** Gives each owner its keys' values, combined over their users in block order. */
  <A> Blocks<A> gather(Cargo<A> cargo, Blocks<A> partial) {
    return owners.zip(
        Blocks.exchange(slice(cargo, partial)),
        (owner, slices) -> {
          A all = cargo.neutral(owner.keys.length);
          for (int user = 0; user < slices.size(); user++) {
            cargo.combine(slices.get(user), owner.routes[user], all);
          }
          return all;
        });
  }

  private <A> Blocks<List<A>> slice(Cargo<A> cargo, Blocks<A> values) {
    return values.zip(
        starts,
        (all, start) -> {
          List<A> slices = new ArrayList<>();
          for (int owner = 0; owner + 1 < start.length; owner++) {
            A slice = cargo.neutral(start[owner + 1] - start[owner]);
            System.arraycopy(all, start[owner] * cargo.width(), slice, 0, Array.getLength(slice));
            slices.add(slice);
          }
          return slices;
        });
  }

  void drop() {
    starts.drop();
    owners.drop();
  }
}
