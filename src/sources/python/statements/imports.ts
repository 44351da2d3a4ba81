import { call, evaluate } from '../../../model/build.js';
import { unsupported } from '../../faults.js';
import type { Frame } from '../frame.js';
import { MADE } from '../project.js';
import { importedBy, meaningOf } from '../symbols/denotations.js';
import type { StmtOf } from '../syntax/tree.js';
import { reported } from '../values/expressions.js';
import { denotedValue, storeVariable } from '../values/names.js';
import { anyValue } from '../values/value.js';

/** Runs the modules, and copies what a name cannot simply stand for. */
export function translateImport({ imports, at }: StmtOf<'import'>, frame: Frame): void {
  const { project, module: importer } = frame;
  const loaded = new Set(
    imports.flatMap((it) => project.modules.loadedBy(it, importer)).filter((it) => it !== importer),
  );
  for (const module of loaded) frame.emit(evaluate(call(frame.moduleCode(module), MADE.run)));
  for (const it of imports.filter(({ member }) => member !== '*')) {
    const [variable, source] = [project.binder.variables.get(it.target), importedBy(it, importer, project)];
    const path = project.modules.pathOf(it.module, importer);
    if (path !== undefined && project.broken.includes(path)) unsupported(at, `importing ${path}, which has errors,`);
    const meaning = variable && meaningOf(variable, project);
    if (!variable || meaning?.kind !== 'variable' || meaning.variable !== variable) continue;
    storeVariable(
      variable,
      reported(frame, () =>
        source
          ? denotedValue(source, it.target, frame)
          : anyValue(unsupported(at, `importing ${it.member}, which ${it.module} does not define,`)),
      ),
      frame,
    );
  }
}
