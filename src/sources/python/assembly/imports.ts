import { callStatic, classifier, name, string } from '../../../model/build.js';
import type { Classifier, Operation } from '../../../model/declarations.js';
import { MADE, type Project } from '../project.js';

/** The interface, and the class that stands for it until a team has its own. */
export function importsOf({ required }: Project): Classifier[] {
  const all = [...required.values()];
  const native = ({ path, ...it }: (typeof all)[number]): Operation => {
    const found = callStatic(
      'Foreign',
      'find',
      string(path),
      string(`${it.origin?.file}:${it.origin?.line}: ${path} is not implemented: supply ${MADE.imports}.${it.name}`),
    );
    const value =
      it.parameters.length > 0
        ? callStatic(
            'Calls',
            'withKeywords',
            found,
            name('arguments'),
            callStatic('Calls', 'keywordsOf', name('keywords')),
          )
        : found;
    return { ...it, comments: undefined, body: [{ kind: 'return', value }] };
  };
  const promised = all.map(({ name: title, parameters, result, origin, comments }) => ({
    name: title,
    parameters,
    result,
    origin,
    comments,
  }));
  if (all.length === 0) return [];
  return [
    classifier('interface', MADE.imports, {
      comments: ['What the program imports from elsewhere, for a team to implement.'],
      operations: promised,
    }),
    classifier('class', MADE.nativeImports, {
      comments: ["Python's own modules where the target is Python. In any other target, each operation throws."],
      implements: [MADE.imports],
      operations: all.map(native),
    }),
  ];
}
