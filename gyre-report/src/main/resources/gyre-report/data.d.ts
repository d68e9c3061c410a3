// What Java gives the pages: see ClusteringSubject and SpectrumSubject.

export interface Provenance {
  details: string[][];
  command: string;
}

export interface Eigenvalue {
  re: number;
  im: number;
  residual: number;
  converged: boolean;
  /** Whether it is real and clear of the bulk. */
  outside: boolean;
}

export interface Spectrum {
  /** The angle of α, as a share of a full turn. */
  turns: number;
  radius: number;
  strength: number;
  values: Eigenvalue[];
  /** Whether it is known to hold only the leading ones. */
  partial: boolean;
  /** What α suits, where the report computed the eigenvalues and the method did not. */
  chosenFor?: string;
  /** About where the degrees alone put an eigenvalue, if the graph is known. */
  trivial?: number;
}

/** Columns of the listed vertices. Elsewhere a vertex is named by its row here. */
export interface Members {
  name: string[];
  /** The ids in the graph, where other names are shown. */
  id?: string[];
  /** Here as everywhere, a cluster is known by its place along the flow. */
  cluster: number[];
  arcsOut: number[];
  arcsIn: number[];
  confidence?: (number | null)[];
  margin?: number[];
  known?: string[];
  /** A few clusters, each followed by its chance in hundredths or the flow with it. */
  rivals?: number[][];
  sends?: number[][];
  receives?: number[][];
}

export interface Attribute {
  name: string;
  /** Those that have a colour come first. */
  values: string[];
  coloured: number;
  /** Whether the values are numbers in ascending order. */
  ordered: boolean;
  /** Vertices by cluster and coloured value, in rows that `dense` unpacks. */
  counts: number[][];
  /** Each row's value, or -1. */
  code: number[];
}

export interface Diagram {
  /** The largest of the `count` groups that it is about. */
  own: number[];
  count: number;
  /** Groups of the level above. */
  beside: number[];
  /** Among its own groups, and then those beside, in rows that `dense` unpacks. */
  flow: number[][];
}

export interface Level {
  pattern: string;
  sizes: number[];
  /** The expected flow from a to b is reach[a] · reach[b]. */
  reach: number[];
  marks: string[];
  leaders: Record<number, string[]>;
  whole: Diagram;
  /** Each group's group at the level above. */
  parents?: number[];
  /** For each group of the level above that has several parts here. */
  inside?: Record<number, Diagram>;
}

export interface GraphMap {
  /** The row of each dot. */
  row: number[];
  /** Each arc's two ends: a dot, or the complement of a cluster. */
  arcs: number[];
}

export interface Changes {
  kept: number;
  moved: number;
  came: number;
  went: number;
  newClusters: number[];
  lostClusters: number[];
  splits: { cluster: number; into: number[] }[];
  merges: { cluster: number; from: number[] }[];
}

export interface Embedding {
  description: string;
  row: number[];
  x: number[];
  y: number[];
}

export interface Truth {
  scored: number;
  classes: number;
  rows: string[];
  /** Vertices by row and band. */
  counts: number[][];
  ari?: number;
  nmi?: number;
}

export interface Fit {
  candidates: { k: number; score: number }[];
  boundDecided: boolean;
}

/** The rows and columns of a matrix: runs of clusters, or single ones where they are few. */
export interface Bands {
  /** The clusters in each but the last. */
  width: number;
  flow: number[][];
  reach: number[];
}

export interface Clustering extends Provenance {
  method: string;
  k: number;
  structured: boolean;
  warnings: string[];
  vertices: number;
  /** The arcs that were used. */
  arcs: number;
  /** What the flows measure, if not arcs. A negative weight counts with its magnitude. */
  unit?: string;
  /** The sum of all flows. */
  total: number;
  /** The same without the strays. */
  groupedTotal: number;
  /** The flow among the strays, if there are any. They have the last place of every level. */
  strayFlow?: number;
  /** What decided K, in words. */
  choice: string;
  bitsPerArc?: number;
  /** How many types of arc were used. */
  types: number;
  /** The number that each cluster has in the output. */
  numbers: number[];
  /** From the coarsest to the clusters. */
  levels: Level[];
  leading: number;
  runs?: number;
  agreement?: number;
  agreements?: number[];
  trust?: Record<string, number>;
  changes?: Changes;
  attributes: Attribute[];
  /** The names that have no row, packed. */
  directory?: string;
  map?: GraphMap;
  bands: Bands;
  /** Bins in each band, vertices in each bin, and the flow from bin to bin. */
  adjacency: { bins: number[]; binSizes: number[]; arcs: number[][] };
  members: Members;
  notable: Record<number, { typical: number[]; doubtful: number[] }>;
  fit?: Fit;
  spectrum?: Spectrum;
  embedding?: Embedding;
  /** Vertices by band and equal step of confidence. */
  confidence?: number[][];
  truth?: Truth;
}
