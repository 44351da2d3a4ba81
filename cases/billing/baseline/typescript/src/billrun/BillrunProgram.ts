import type { Programs } from '../application/Programs.js';
import type { Console } from '../runtime/cobol/Console.js';
import { Digits } from '../runtime/cobol/Digits.js';
import type { RunUnit } from '../runtime/cobol/RunUnit.js';
import { StopRun } from '../runtime/cobol/StopRun.js';

/**
 * The monthly billing run of an electricity supplier.
 * Ends with 4 when something needs a clerk, and 16 on a fault.
 *
 * Migrated from src/BILLRUN.cbl.
 */
export class BillrunProgram {
    private readonly console: Console;
    private readonly programs: Programs;
    private returnCode = 0;
    private worstResult = 0;

    constructor(runUnit: RunUnit, programs: Programs) {
        this.console = runUnit.console;
        this.programs = programs;
    }

    /** Runs the program, and gives its return code. */
    run(): number {
        this.runSteps();
        return this.returnCode;
    }

    private runSteps(): void {
        this.returnCode = this.programs.checkrdg().run();
        this.noteResult();
        this.returnCode = this.programs.makebill().run();
        this.noteResult();
        this.returnCode = this.programs.register().run();
        this.noteResult();
        this.console.printLine('BILLING RUN ENDED, RESULT ' + Digits.of(BigInt(this.worstResult), 2));
        this.returnCode = this.worstResult;
    }

    private noteResult(): void {
        if (this.returnCode > this.worstResult) {
            this.worstResult = Math.abs(this.returnCode % 100);
        }
        if (this.isRunFailed()) {
            this.console.printLine('BILLING RUN ABANDONED');
            throw new StopRun(this.returnCode);
        }
    }

    private isRunFailed(): boolean {
        return this.worstResult >= 8 && this.worstResult <= 99;
    }
}
