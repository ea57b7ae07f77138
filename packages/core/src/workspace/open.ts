import { InputError } from '../errors.js';
import { quote, suggest } from '../wording.js';
import { Findings, problemAt } from './findings.js';
import { TOP_KEYS, WORKSPACE_FORMAT } from './format.js';
import { Parser } from './parse.js';
import { splitPath, StudyFiles, type ReadFile } from './study-files.js';
import { describe, isNull, type Mapping, type Scalar } from './tree.js';

/** A workspace that has been parsed, but not yet held against any model. */
export interface OpenWorkspace {
  /** Its key in `files`. */
  readonly name: string;
  readonly root: Mapping;
  /** The packages that it names. */
  readonly plugins: readonly Scalar[];
  readonly files: StudyFiles;
  readonly parser: Parser;
  readonly findings: Findings;
}

const PACKAGE_NAME = /^(@[\w-][\w.-]*\/)?[\w-][\w.-]*$/;

function pluginsOf(root: Mapping, findings: Findings): Scalar[] {
  const list = root.entries.get('plugins');
  return (list?.type === 'list' ? list.items : []).filter((item, i): item is Scalar => {
    if (item.type !== 'scalar' || isNull(item)) return false;
    if (PACKAGE_NAME.test(item.text)) return true;
    findings.refuse(item.origin, `plugins.${i}`, {
      message: `${quote(item.text)} is not the name of a package.`,
      hint: 'A workspace names installed packages only. Load a folder with --plugin DIR.',
    });
    throw new InputError(findings.problems);
  });
}

/** Parses a workspace and checks its outermost form. */
export function openWorkspace(path: string, read: ReadFile): OpenWorkspace {
  const { folder, name } = splitPath(path);
  const [files, findings] = [new StudyFiles(read, folder), new Findings()];
  const parser = new Parser(files, findings);
  const root = parser.file(name);
  if (root.type !== 'mapping') {
    const message = `This is not a workspace: it holds ${describe(root)}, not keys such as "systems".`;
    throw new InputError(problemAt(root.origin, '', { message, hint: '"guardband init" writes an example.' }));
  }
  const format = root.entries.get('format');
  if (format?.type === 'scalar' && /^\d/.test(format.text) && Number(format.text) > WORKSPACE_FORMAT) {
    const message = `This workspace has format ${format.text}, from a newer Guardband; this one reads format ${WORKSPACE_FORMAT}.`;
    throw new InputError(problemAt(format.origin, 'format', { message, hint: 'Upgrade Guardband.' }));
  }
  for (const [key, { origin }] of root.entries) {
    if (!TOP_KEYS.includes(key))
      findings.refuse(origin, key, { message: `Unknown key ${quote(key)}.`, hint: suggest(key, TOP_KEYS) });
  }
  return { name, root, plugins: pluginsOf(root, findings), files, parser, findings };
}
