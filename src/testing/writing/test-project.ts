import type { Checked } from '../../model/checked.js';
import { groupedBy } from '../../model/collections.js';
import type { Body, Statement } from '../../model/statements.js';
import { lowerWithBodies } from '../../targets/lowering/test-needs.js';
import type { Address, Target } from '../../targets/target.js';
import { kernelFolders } from '../../targets/writing/file-context.js';
import { ProjectContext } from '../../targets/writing/project-context.js';
import { MEMORY_HOST } from '../scenarios/doubles.js';
import type { Suite } from '../suite.js';
import { FRAMEWORKS, namespaceOf } from './frameworks.js';
import { expressionsOf, statementsOf, TestFile, type Lowered } from './test-file.js';

/** The text of each file, by its path in the target's test folder. */
export function writeTests(suite: Suite, target: Target, namespace: string, seed: number): Map<string, string> {
  const framework = FRAMEWORKS[target.name];
  const { project, lowered } = lowerSuite(suite, target, namespace);
  const { renamer, templates } = project;
  const support = renamer.address(MEMORY_HOST);
  const files = new Map<string, string>();
  const add = (address: Address, text: string): void => {
    const relocated = framework.relocate?.(text, address, support.folders.join('/'), project.namespace) ?? text;
    files.set(framework.pathOf(target.pathOf(address, project.namespace), project.namespace), target.tidy(relocated));
  };
  const homes = {
    namespace: namespaceOf(project, support.folders),
    kernel: namespaceOf(project, kernelFolders(project)),
  };
  for (const [name, template] of Object.entries({ [support.name]: 'memory-host', ...framework.helpers }))
    add({ ...support, name }, templates.render(template, homes));
  for (const { name } of suite.support.doubles.values())
    add(renamer.address(name), target.writeClassifier(project, name));
  // A migrated class can have the name of JUnit's annotation.
  const hasClassTest = project.classifiers.some((it) => renamer.address(it).name === 'Test');
  const tested = suite.units.filter((it) => it.tests.length > 0);
  for (const [owner, units] of groupedBy(tested, (it) => it.unit.owner)) {
    const test = new TestFile(project, framework, lowered, owner, units);
    const view = { ...test.view(suite.probes), seed, hasClassTest };
    const code = templates.render('test-file', view).replace(/"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'/g, '');
    const uses = (word: string): boolean => new RegExp(`(?<![\\w.])${word.replace(/\W/g, '\\$&')}`).test(code);
    add(
      test.file.address,
      templates.render('test-file', { ...view, imports: framework.imports(test.writer, uses, support) }),
    );
  }
  for (const [path, template] of Object.entries(framework.files)) files.set(path, templates.render(template, {}));
  const inFolder = [...files.keys()].map((it) => `${target.testFolder}/${it}`);
  target.packageFiles?.(inFolder).forEach((text, path) => files.set(path.slice(target.testFolder.length + 1), text));
  return files;
}

/** Each statement and expression goes through the lowering of the code, so that it fits what that has become. */
function lowerSuite(
  { support, units }: Suite,
  target: Target,
  namespace: string,
): { project: ProjectContext; lowered: Lowered } {
  const tests = units.flatMap((it) => it.tests);
  const fixtures = [...new Set(units.map((it) => it.unit.fixtures))].flatMap((it) => [...it.values.values()]);
  const given = new Map<Checked | Statement<Checked>, Body<Checked>>([
    ...tests.flatMap(statementsOf).map((it) => [it, [it]] as const),
    ...[...fixtures, ...tests.flatMap(expressionsOf)].map((value) => [value, [{ kind: 'return', value }]] as const),
  ]);
  const { model, bodies } = lowerWithBodies(support.model, [...given.values()], target.lower);
  const results = new Map([...given.keys()].map((it, index) => [it, bodies[index] ?? []]));
  const expression = (it: Checked): Checked => {
    const [only] = results.get(it) ?? [];
    if (only?.kind !== 'return' || !only.value)
      throw new Error('lowering has made statements of an expression in a test');
    return only.value;
  };
  const lowered = { statement: (it: Statement<Checked>) => results.get(it) ?? [], expression };
  return { project: new ProjectContext(model, target, namespace), lowered };
}
