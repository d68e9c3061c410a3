package dev.gyre.walks;

import dev.gyre.graph.Digraph;
import java.util.Arrays;

/**
 * The vertices near a centre, nearest first, so that counting short walks costs only as much as the
 * part of the graph that they reach. It can be moved to another centre without O(n) work.
 */
final class Ball {
  private final Digraph graph;
  // One more than a vertex's place in the order, and 0 outside the ball.
  private final int[] places;
  private int[] order = new int[16];
  private int[] layerEnds = new int[16];
  private int size;
  private int layers;

  Ball(Digraph graph) {
    this.graph = graph;
    places = new int[graph.vertexCount()];
  }

  Ball around(int centre, int radius) {
    while (size > 0) {
      places[order[--size]] = 0;
    }
    add(centre);
    layerEnds[0] = 1;
    layers = 1;
    for (int next = 0; layers <= radius && next < size; layers++) {
      for (int end = size; next < end; next++) {
        int u = order[next];
        for (int entry = graph.rowStart(u); entry < graph.rowStart(u + 1); entry++) {
          add(graph.neighbour(entry));
        }
      }
      if (layers == layerEnds.length) {
        layerEnds = Arrays.copyOf(layerEnds, 2 * layers);
      }
      layerEnds[layers] = size;
    }
    return this;
  }

  private void add(int vertex) {
    if (places[vertex] == 0) {
      if (size == order.length) {
        order = Arrays.copyOf(order, 2 * size);
      }
      order[size++] = vertex;
      places[vertex] = size;
    }
  }

  Digraph graph() {
    return graph;
  }

  int size() {
    return size;
  }

  /** Returns how many vertices are no further than this from the centre; they come first. */
  int within(int distance) {
    return layerEnds[Math.min(distance, layers - 1)];
  }

  int vertex(int place) {
    return order[place];
  }

  /** Returns the place of a vertex in the order, or -1 outside the ball. */
  int place(int vertex) {
    return places[vertex] - 1;
  }

  /** Returns the vertices and row entries met by one pass over each of the radii 1 to this. */
  double visits(int radius) {
    double visits = 0;
    double volume = 0;
    int place = 0;
    int distance = 0;
    while (distance < Math.min(radius, layers)) {
      for (int end = within(++distance); place < end; place++) {
        volume += 1 + graph.degree(order[place]);
      }
      visits += volume;
    }
    return visits + volume * (radius - distance);
  }
}
