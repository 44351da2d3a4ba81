import { Fit } from '../runtime/core/Fit.js';

/** Migrated from src/CHECKRDG.cbl. */
export class Given {
    #givenDistrict = '  ';
    #givenAccount = ' '.repeat(7);
    #givenMeter = ' '.repeat(6);
    #givenKind = ' ';
    #givenPayment = ' '.repeat(9);

    get givenDistrict(): string {
        return this.#givenDistrict;
    }

    set givenDistrict(value: string) {
        this.#givenDistrict = Fit.text(value, 2);
    }

    get givenAccount(): string {
        return this.#givenAccount;
    }

    set givenAccount(value: string) {
        this.#givenAccount = Fit.text(value, 7);
    }

    get givenMeter(): string {
        return this.#givenMeter;
    }

    set givenMeter(value: string) {
        this.#givenMeter = Fit.text(value, 6);
    }

    get givenKind(): string {
        return this.#givenKind;
    }

    set givenKind(value: string) {
        this.#givenKind = Fit.text(value, 1);
    }

    get givenPayment(): string {
        return this.#givenPayment;
    }

    set givenPayment(value: string) {
        this.#givenPayment = Fit.text(value, 9);
    }

    clear(): void {
        this.givenDistrict = '';
        this.givenAccount = '';
        this.givenMeter = '';
        this.givenKind = '';
        this.givenPayment = '';
    }
}
