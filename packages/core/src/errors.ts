/** Where in the user's files something stands. */
export interface SourceLocation {
  /** A file as the user named it, or the flag that gave the value. */
  readonly file?: string;
  /** Counted from 1. */
  readonly line?: number;
  /** The dotted path in the workspace. */
  readonly path?: string;
}

/** One thing that is wrong with the input. */
export interface Problem extends SourceLocation {
  readonly message: string;
  /** How to mend it. */
  readonly hint?: string;
}

/** Input that is legal and probably wrong. */
export interface Warning extends Problem {
  /** A workspace silences a warning by listing this under `silence`. */
  readonly code: string;
}

/** A problem as one or two lines of text. */
export function formatProblem({ file, line, path, message, hint }: Problem): string {
  const where = file === undefined || line === undefined ? file : `${file}:${line}`;
  const text = [where, path, message].filter(Boolean).join(': ');
  return hint ? `${text}\n  ${hint}` : text;
}

/** A failure that Guardband expects and can put into words, such as a full disk. The command line exits with 1. */
export class GuardbandError extends Error {
  override readonly name: string = 'GuardbandError';
}

/** The user's input is wrong. The command line exits with 2. */
export class InputError extends GuardbandError {
  override readonly name = 'InputError';
  readonly problems: readonly Problem[];

  constructor(problems: Problem | readonly Problem[]) {
    const list = [problems].flat();
    super(list.map(formatProblem).join('\n'));
    this.problems = list;
  }
}

/** A model threw, or gave something that is not a finite number. */
export class ModelError extends GuardbandError {
  override readonly name = 'ModelError';
}

/** The words of whatever was thrown. */
export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}
