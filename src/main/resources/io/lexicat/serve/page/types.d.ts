/** What the server sends, as the records of its package serve have it. */
export interface View {
  parses: number;
  parse: number;
  status: string;
  confidence: number | null;
  words: Word[];
  steps: Step[];
  arcs: Arc[];
  form: FormNode[];
  logic: Logic;
  glosses: { category: string; text: string }[];
  clauses: Clause[];
  rewording: { text: string; problem: string };
}

export interface Word {
  word: string;
  begin: number;
  end: number;
  pos: string;
  candidates: { category: string; probability: number }[];
}

export interface Step {
  category: string;
  rule: string;
  ruleName: string;
  first: number;
  last: number;
  row: number;
}

export interface Arc {
  head: number;
  argument: number;
  slot: number;
}

/** Any other field is a feature, or a relation with its nodes. */
export interface FormNode {
  id?: string;
  idref?: string;
  pred?: string;
  begin?: number;
  end?: number;
  [field: string]: string | number | FormNode[] | undefined;
}

export type Pieces = [number, number][];

export interface Statement {
  document: string;
  sentence: number;
  begin: number;
  agent: string;
  agent_name: string;
  predicate: string;
  patient: string;
  patient_name: string;
  arguments: string[];
  negated: boolean;
  asserted: boolean;
  hedge: string;
  source: string;
  source_name: string;
  confidence: number | null;
  offsets: {
    subject: Pieces;
    relation: Pieces;
    agent: Pieces;
    patient: Pieces;
    arguments: Pieces[];
  };
}

export interface Statements {
  rows: Statement[];
  chains: Pieces[];
}

/** A box with its referents and conditions, or a condition with its boxes. */
export interface Logic {
  text: string;
  word: number;
  parts: Logic[];
}

export interface Passage {
  text: string;
  begin: number;
  breaks: number;
  tokens: number[];
  parse: number;
  fixed: { token: number; category: string }[];
}

export interface Contents {
  documents: { name: string; sentences: Passage[] }[];
  warnings: string[];
}

export interface Source extends Contents {
  name: string;
  body: Blob;
  /** The text, unless it is a file's. */
  typed: string | null;
  sentences: Passage[];
}

export interface Clause {
  node: string;
  verb: string;
  features: { name: string; value: string; values: string[] }[];
  notes: string[];
}

export interface Download {
  command: string;
  format: string;
  extension: string;
  ofParse: boolean;
}

export interface Setup {
  models: string[];
  downloads: Download[];
}

export interface Edit {
  node: string;
  feature: string;
  value: string;
}

/** What the address holds. Sentences, parses and tokens count from 0. */
export interface Question {
  text: string;
  model: string;
  sentence: number;
  parse: number;
  fixed: { token: number; category: string }[];
  edits: Edit[];
}
