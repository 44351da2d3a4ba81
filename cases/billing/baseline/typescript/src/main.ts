import { Programs } from './application/Programs.js';

/** Starts the program that the first argument names. */
function main([program = 'BILLRUN', ...args]: string[]): number {
    switch (program) {
        case 'BILLRUN':
            return Programs.startBillrun(args);
        case 'CHECKRDG':
            return Programs.startCheckrdg(args);
        case 'MAKEBILL':
            return Programs.startMakebill(args);
        case 'REGISTER':
            return Programs.startRegister(args);
        default:
            console.error('Name one of these programs: BILLRUN, CHECKRDG, MAKEBILL, REGISTER');
            return 2;
    }
}

process.exitCode = main(process.argv.slice(2));
