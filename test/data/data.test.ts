// One test file for the three, as loading the COBOL front end takes longer than most of their tests.
import './fields.js';
import './records.js';
import './programs.js';
