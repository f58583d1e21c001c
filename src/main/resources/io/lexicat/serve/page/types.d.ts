/** What the server sends, as its records in Explorer, Clauses and Page have it. */
export interface View {
  sentences: string[];
  sentence: number;
  parses: number;
  parse: number;
  status: string;
  confidence: number | null;
  words: Word[];
  steps: Step[];
  arcs: Arc[];
  form: FormNode[];
  statements: Statement[];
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
  negated: boolean;
  asserted: boolean;
  hedge: string;
  source: string;
  confidence: number | null;
  subject: string;
  relation: string;
  arguments: string[];
  offsets: { subject: Pieces; relation: Pieces; arguments: Pieces[] };
}

export interface Clause {
  node: string;
  verb: string;
  features: { name: string; value: string; values: string[] }[];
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

/** What the page asks for. Sentences, parses and tokens count from 0. */
export interface Question {
  text: string;
  model: string;
  sentence: number;
  parse: number;
  fixed: { token: number; category: string }[];
  edits: Edit[];
}
