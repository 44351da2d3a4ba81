import { expect, test } from 'vitest';
import { complaintsAbout } from '../abstraction.js';

const INDEXED = 'INDEXED ACCESS DYNAMIC RECORD KEY k';

test.for([
  ['INDEXED', 'GOBACK', 'error: f needs a RECORD KEY'],
  ['INDEXED RECORD KEY n', 'GOBACK', "warning: the key n outside the file's records is not supported"],
  ['RELATIVE ACCESS RANDOM', 'GOBACK', 'error: f needs a RELATIVE KEY'],
  ['SEQUENTIAL', 'START f', 'error: START needs an indexed or relative file'],
  ['SEQUENTIAL', 'WRITE r AT EOP CONTINUE', 'error: END-OF-PAGE needs a file with LINAGE'],
  [INDEXED, 'START f KEY = rest', 'error: rest does not start where a key of f does'],
  [INDEXED, 'START f KEY NOT = k', 'error: START cannot look for an unequal key'],
  [INDEXED, 'READ f KEY r', 'warning: a key that is longer than that of the file is not supported'],
  [INDEXED, 'WRITE r AFTER 1', 'warning: ADVANCING on a file that is INDEXED is not supported'],
  [`${INDEXED} DUPLICATES`, 'GOBACK', 'warning: a RECORD KEY with DUPLICATES is not supported'],
  ['RELATIVE RELATIVE KEY n', 'START f KEY = k', 'warning: a key other than the RELATIVE KEY is not supported'],
])('a file that is %s, and %s, is reported', ([clauses, statement, message]) => {
  const complaints = complaintsAbout({
    environment: `INPUT-OUTPUT SECTION. FILE-CONTROL. SELECT f ASSIGN "f" ${clauses}.`,
    files: 'FD f. 01 r. 05 k PIC 99. 05 rest PIC X.',
    data: '01 n PIC 99.',
    procedure: `${statement}.`,
  });
  expect(complaints).toEqual([message]);
});
