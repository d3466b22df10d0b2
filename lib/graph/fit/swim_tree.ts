/**
 * The tree in which each vertex of a walk hangs from the one that the walk first came from. A path
 * in it passes only vertices that the walk has been to, so a swim along it takes no lot too early.
 */
export class SwimTree {
  readonly #parent: Int32Array;
  readonly #depth: Int32Array;
  /** Edges climbed so far, as a measure of work. */
  climbed = 0;

  /** Vertex 0 is the root. */
  constructor(n: number) {
    this.#parent = new Int32Array(n);
    this.#depth = new Int32Array(n);
  }

  attach(v: number, parent: number): void {
    this.#parent[v] = parent;
    this.#depth[v] = this.#depth[parent] + 1;
  }

  /** Attaches every vertex of a covering walk, and returns the place of each one's first visit. */
  attachWalk(walk: Int32Array): Int32Array {
    const firstPlace = new Int32Array(this.#parent.length);
    for (let place = 1; place < walk.length; place++) {
      const v = walk[place];
      if (v === 0 || firstPlace[v] > 0) continue;
      firstPlace[v] = place;
      this.attach(v, walk[place - 1]);
    }
    return firstPlace;
  }

  depth(v: number): number {
    return this.#depth[v];
  }

  /** O(the distance). */
  distance(a: number, b: number): number {
    const parent = this.#parent;
    const depth = this.#depth;
    let edges = 0;
    for (; a !== b; edges++) {
      if (depth[a] > depth[b]) a = parent[a];
      else b = parent[b];
    }
    this.climbed += edges;
    return edges;
  }

  /** The vertices after `from` on the way to `to`. */
  path(from: number, to: number): number[] {
    const up: number[] = [];
    const down: number[] = [];
    while (from !== to) {
      if (this.#depth[from] > this.#depth[to]) {
        from = this.#parent[from];
        up.push(from);
      } else {
        down.push(to);
        to = this.#parent[to];
      }
    }
    return up.concat(down.reverse());
  }
}
