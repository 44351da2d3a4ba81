import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { runGenerated } from '../../support/generated.js';
import { lacks, lacksCompilerOf, TARGETS } from '../../support/tools.js';
import { folderWith, migrated, program, spawn } from '../../support/workspace.js';
import { abstracted } from './abstraction.js';

const SOURCES = {
  'query.cbl': program('query', {
    data: `
      01 customer. 05 nick. 49 nick-size PIC S9(4) COMP-5. 49 nick-text PIC X(6). 05 owed PIC S9(5)V99 COMP-3.
      01 wanted PIC 9(4) VALUE 17. 01 absent PIC S9(4) COMP-5.
      EXEC SQL DECLARE debtors CURSOR FOR SELECT nick, owed FROM customers WHERE id > :wanted AND note <> ':x' END-EXEC.`,
    procedure: `EXEC SQL WHENEVER NOT FOUND GO TO done END-EXEC.
      DISPLAY "start". EXEC SQL OPEN debtors END-EXEC.
      again. EXEC SQL FETCH debtors INTO :nick:absent, :customer.owed END-EXEC.
      DISPLAY nick-text (1:nick-size) " " owed. GO TO again.
      done. DISPLAY SQLCODE.`,
  }),
  'screen.cbl': program('signon', {
    data: '01 menui PIC X(4). 01 answer PIC S9(8) COMP.',
    linkage: '01 DFHCOMMAREA PIC X(3).',
    procedure: `DISPLAY EIBCALEN. EXEC CICS HANDLE CONDITION MAPFAIL(nothing) END-EXEC.
      EXEC CICS READ FILE('USERS') INTO(menui) RIDFLD(menui) RESP(answer) END-EXEC.
      IF answer = DFHRESP(NOTFND) DISPLAY "unknown".
      EXEC CICS RECEIVE MAP('MENU') END-EXEC. DISPLAY "never".
      nothing. DISPLAY "got " menui. EXEC CICS RETURN END-EXEC. DISPLAY "never".`,
  }),
  'segment.cbl': program('segments', {
    data: '01 root PIC X(9). 01 wanted PIC 9(3).',
    procedure: 'EXEC DLI GU USING PCB(1) SEGMENT(ROOT) INTO(root) WHERE(ID >= wanted) END-EXEC. DISPLAY DIBSTAT.',
  }),
  'caller.cbl': program('caller', {
    data: '01 stamp PIC X(4).',
    procedure:
      'CALL "CLOCK" USING stamp BY VALUE 4 ON EXCEPTION DISPLAY "no clock".\nCALL "CLOCK" USING stamp BY VALUE 4.\nDISPLAY stamp RETURN-CODE.',
  }),
};

// As a team would write it.
const TEAM = `
import java.math.BigDecimal;
import migrated.application.Programs;
import migrated.runtime.cobol.RunUnit;
import migrated.runtime.core.*;
import migrated.query.Sqlca;
import migrated.required.*;
import migrated.signon.*;

public class Team {
    public static void main(String[] args) {
        RunUnit runUnit = new RunUnit(new Host());
        Programs programs = new Programs(runUnit);
        programs.useSql(new UnimplementedSql() {
            int row;
            public void openDebtors(String statement, Sqlca sqlca, int wanted, String place) {
                runUnit.console.printLine(statement + " with " + wanted);
            }
            public void fetchDebtors(String statement, Sqlca sqlca, Ref<Integer> size, Ref<String> text,
                    Ref<Integer> absent, Ref<BigDecimal> owed, String place) {
                sqlca.setSqlcode(++row > 1 ? 100 : 0);
                size.set(3);
                text.set("Ltd");
                owed.set(new BigDecimal("12.509"));
            }
        });
        programs.useCics(new UnimplementedCics() {
            String labels;
            String met = "";
            public void handleCondition(Dfheiblk eib, String labels, String options, String place) { this.labels = labels; }
            public void read(Dfheiblk eib, String file, Storage into, Storage key, String options, String place) { eib.setEibresp(13); }
            public void receiveMap(Dfheiblk eib, Storage into, String map, String options, String place) { into.assign(map); met = labels.replace("MAPFAIL=", ""); }
            public String handlerLabel(String place) { return met; }
            public void returnOperation(Dfheiblk eib, String options, String place) { met = ""; }
        });
        programs.useMissingPrograms(new UnimplementedMissingPrograms() {
            public int clock(Storage stamp, long size, String place) { stamp.assign("noon"); return (int) size; }
        });
        runUnit.execute("all", () -> programs.query().run()
            + programs.signon().run(Dfheiblk.create(), Storage.blank(3)) + programs.caller().run());
    }
}`;

describe('what the sources lack becomes an interface', () => {
  let workspace;
  beforeAll(() => {
    workspace = migrated(folderWith(SOURCES), TARGETS);
  });

  describe.for(TARGETS)('that throws with the source line in %s', (target) => {
    test.skipIf(lacksCompilerOf(target)).for([
      ['query', 'start\n', 'query.cbl:10: EXEC SQL OPEN is not implemented'],
      ['signon', '+0000\n', 'screen.cbl:6: EXEC CICS HANDLE CONDITION is not implemented'],
      ['segments', '', 'segment.cbl:6: EXEC DLI GU is not implemented'],
      ['caller', 'no clock\n', 'caller.cbl:7: a CALL of CLOCK is not implemented'],
    ])('%s', ([name, stdout, reason]) => {
      expect(runGenerated(workspace, target, name, workspace)).toEqual({
        status: 1,
        stdout,
        stderr: expect.stringContaining(reason),
      });
    });
  });

  test.skipIf(lacks('javac'))('that a team can implement', () => {
    const folder = folderWith();
    writeFileSync(join(folder, 'Team.java'), TEAM);
    const compiled = spawn(
      'javac',
      ['-sourcepath', join(workspace, 'java/src/main/java'), '-d', '.', 'Team.java'],
      folder,
    );
    expect(compiled.status, compiled.stderr).toBe(0);
    expect(spawn('java', ['Team'], folder).stdout.split('\n')).toEqual([
      'start',
      "DECLARE debtors CURSOR FOR SELECT nick, owed FROM customers WHERE id > ? AND note <> ':x'; OPEN debtors with 17",
      'Ltd +00012.50',
      expect.stringMatching(/^\+0*100$/),
      '+0000',
      'unknown',
      'got MENU',
      'no clock',
      'noon+000000004',
      '',
    ]);
  });
});

test('each missing program, and each language of a program, is announced once', () => {
  expect(abstracted(SOURCES).messages).toEqual([
    expect.stringMatching(/^caller\.cbl:6:1 warning: CLOCK is not among the programs/),
    expect.stringMatching(/^query\.cbl:10:\d+ warning: each EXEC SQL of this program becomes/),
    expect.stringMatching(/^screen\.cbl:6:\d+ warning: each EXEC CICS of this program becomes/),
    expect.stringMatching(/^segment\.cbl:6:1 warning: each EXEC DLI of this program becomes/),
  ]);
});
