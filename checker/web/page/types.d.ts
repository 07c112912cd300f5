// The answers of `checker.answer`, as far as the page reads them. docs/python.md has the rest.

export type Keys = Record<string, unknown>;
export type Path = (string | number)[];
export type Design = Keys & { beams: unknown[] };
export type Role = "design" | "forces" | "ruleset" | "defaults" | "settings";
export type Verdict = "pass" | "fail" | "incomplete" | "invalid";

export interface HeldFile {
  name: string;
  text?: string;
  base64?: string;
  data?: Keys;
  role?: Role;
}
export interface Problem {
  file: string | null;
  line: number | null;
  field: string | null;
  message: string;
  beam: string | null;
}
export interface Field {
  title: string;
  help: string;
  units: { SI: string; US: string } | null;
  words: string[];
  model: string | null;
  list: boolean;
  sets: string;
}
export interface Row {
  id: string;
  storey: string;
  verdict: Verdict;
  ratio: number | null;
  ratio_text: string;
  governing: string;
  lacks: string;
  clauses: string[];
}
export interface Check {
  rule: string;
  clause: string;
  title: string;
  status: string;
  word: string;
  comparison: string;
  ratio: string;
  place: string;
  notes: string[];
  confirm: string;
  caveat: string;
  office: string;
  index: number;
  missing: string[];
  key: string | null;
}
export interface Picture {
  title: string;
  svg: string;
}
export interface Span extends Row {
  inputs: string[][];
  assumptions: string;
  defaults: string;
  analysis: string;
  steel: {
    name: string;
    unit: string;
    cells: ({ text: string; force: string; short: boolean } | null)[];
  }[];
  stated: string[][];
  idle: string[][];
  sections: Picture[];
  checks: Check[];
}
export interface Step {
  title: string;
  runs: [string, string][];
  clause: string;
  note: string;
  table: string[][];
  picture: string;
  heading: boolean;
}
export interface Mend {
  span: string;
  check: number;
  words: string;
  beam: Keys | null;
}
export interface Column {
  letter: string;
  heading: string;
  meaning: string | null;
  unit: string;
  proposal: string | null;
  cells: string[];
}
export interface Sheet {
  file: string;
  name: string;
  kind: string;
  columns: Column[];
}

export interface Answers {
  about: {
    version: string;
    codes: { id: string; units: string; name: string }[];
    examples: { name: string; text: string; about: string }[];
    models: Record<string, Record<string, Field>>;
    meanings: [string, string][];
    pdf: boolean;
  };
  starter: { file: HeldFile; words: Record<string, string[]>; inputs: Record<string, Field> };
  inspect: {
    roles: Record<string, Role>;
    sheets: Sheet[];
    count: number;
    beams: Keys[];
    defaults: Keys;
    notices: Problem[];
  };
  read: { file: HeldFile; design: Design; habits: Keys; notices: Problem[] };
  write: { file: HeldFile };
  check: { rows: Row[] };
  drawings: {
    row: Row;
    code: string;
    units: string | null;
    pictures: Picture[];
    spans: Span[];
    notices: Problem[];
    provisos: string[];
  };
  working: { working: { span: string; index: number; rows: Step[] }[] };
  mends: { mends: Mend[] };
  suggest: {
    suggestions: { outcome: string; changes: string[]; obstacles: string[]; beam: Keys }[];
  };
  report: { file: HeldFile; verdict: Verdict };
}
export type Answer<Action extends keyof Answers> = Answers[Action] & { errors: Problem[] };

/** All that a reload must bring back. It is never changed in place, so undo keeps old ones. */
export interface Work {
  file: HeldFile; // as it was opened, for its comments
  design: Design;
  origins: (number | null)[]; // each beam's index in that file
  habits: Keys;
  notices: Problem[];
  extras: HeldFile[]; // rulesets and settings
  selected: number; // -1 for what the beams share
}

/** A table on its way to being a design. */
export interface Import {
  files: HeldFile[];
  extras: HeldFile[];
  columns: Record<string, string>;
  defaults: Keys;
  options: Record<string, string>;
  asForces: boolean;
}
