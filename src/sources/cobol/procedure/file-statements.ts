import { call, evaluate } from '../../../model/build.js';
import type { Body } from '../../../model/statements.js';
import type { Context } from '../context.js';
import { invalid, unsupported } from '../../faults.js';
import type * as ast from '../syntax/generated/ast.js';
import { fileNamed } from './file-lookup.js';
import { translateDelete, translateRead, translateStart, translateWrite } from './record-statements.js';

const OPENERS = { INPUT: 'openInput', OUTPUT: 'openOutput', EXTEND: 'openExtend', 'I-O': 'openUpdate' } as const;
const CLOSERS = { LOCK: 'closeWithLock', REEL: 'closeReel', REWIND: 'closeWithoutRewind', REVERSED: 'close' } as const;

export function translateFileStatement(node: ast.FileStatement, context: Context): Body {
  switch (node.$type) {
    case 'Open':
      return translateOpen(node, context);
    case 'Close':
      return translateClose(node, context);
    case 'Read':
      return translateRead(node, context);
    case 'Rewrite':
    case 'Write':
      return translateWrite(node, context);
    case 'Delete':
      return translateDelete(node, context);
    case 'Start':
      return translateStart(node, context);
    case 'DeleteFile':
      return node.files.map((it) => evaluate(call(fileNamed(it, node, context).object, 'deleteFile')));
    case 'Unlock':
      return [evaluate(call(fileNamed(node.file, node, context).object, 'unlock'))];
    case 'Transaction':
      // GnuCOBOL only gives up its locks.
      return [];
  }
}

function translateOpen(node: ast.Open, context: Context): Body {
  return node.groups.flatMap(({ mode, files }) =>
    files.map((it) => {
      const { file, object } = fileNamed(it.name, it, context);
      if (it.option === 'REVERSED') unsupported(context.at(it), 'OPEN REVERSED');
      if (mode === 'I-O' && file.isLineSequential)
        invalid(context.at(it), 'a line sequential file cannot be opened I-O');
      return evaluate(call(object, OPENERS[mode]));
    }),
  );
}

function translateClose(node: ast.Close, context: Context): Body {
  return node.files.map((it) =>
    evaluate(call(fileNamed(it.name, it, context).object, it.option ? CLOSERS[it.option] : 'close')),
  );
}
