import { Failure } from '../core/Failure.js';

/** Ends the run unit from any depth. */
export class StopRun extends Failure {
    readonly exitStatus: number;

    constructor(exitStatus: number) {
        super('STOP RUN');
        this.exitStatus = exitStatus;
    }
}
