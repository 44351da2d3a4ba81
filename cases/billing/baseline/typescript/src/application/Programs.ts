import { BillrunProgram } from '../billrun/BillrunProgram.js';
import { CheckrdgProgram } from '../checkrdg/CheckrdgProgram.js';
import { MakebillProgram } from '../makebill/MakebillProgram.js';
import { RatebillProgram } from '../ratebill/RatebillProgram.js';
import { RegisterProgram } from '../register/RegisterProgram.js';
import { RunUnit } from '../runtime/cobol/RunUnit.js';
import { Host } from '../runtime/core/Host.js';

/** The programs of one run. A called program keeps its data from one call to the next. */
export class Programs {
    private readonly runUnit: RunUnit;
    private checkrdgInstance: CheckrdgProgram | null = null;
    private makebillInstance: MakebillProgram | null = null;
    private ratebillInstance: RatebillProgram | null = null;
    private registerInstance: RegisterProgram | null = null;

    constructor(runUnit: RunUnit) {
        this.runUnit = runUnit;
    }

    static startBillrun(args: string[]): number {
        const runUnit = new RunUnit(new Host());
        return runUnit.execute('BILLRUN', () => new Programs(runUnit).billrun().run());
    }

    static startCheckrdg(args: string[]): number {
        const runUnit = new RunUnit(new Host());
        return runUnit.execute('CHECKRDG', () => new Programs(runUnit).checkrdg().run());
    }

    static startMakebill(args: string[]): number {
        const runUnit = new RunUnit(new Host());
        return runUnit.execute('MAKEBILL', () => new Programs(runUnit).makebill().run());
    }

    static startRegister(args: string[]): number {
        const runUnit = new RunUnit(new Host());
        return runUnit.execute('REGISTER', () => new Programs(runUnit).register().run());
    }

    billrun(): BillrunProgram {
        return new BillrunProgram(this.runUnit, this);
    }

    checkrdg(): CheckrdgProgram {
        if (this.checkrdgInstance === null) {
            this.checkrdgInstance = new CheckrdgProgram(this.runUnit);
        }
        return this.checkrdgInstance!;
    }

    makebill(): MakebillProgram {
        if (this.makebillInstance === null) {
            this.makebillInstance = new MakebillProgram(this.runUnit, this);
        }
        return this.makebillInstance!;
    }

    ratebill(): RatebillProgram {
        if (this.ratebillInstance === null) {
            this.ratebillInstance = new RatebillProgram(this.runUnit);
        }
        return this.ratebillInstance!;
    }

    register(): RegisterProgram {
        if (this.registerInstance === null) {
            this.registerInstance = new RegisterProgram(this.runUnit);
        }
        return this.registerInstance!;
    }
}
