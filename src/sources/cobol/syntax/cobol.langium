grammar Cobol

// The scanner does what needs context, so that one token decides nearly every choice here: it drops IS and ARE, gives
// synonyms one spelling, and joins phrases such as NOT ON SIZE ERROR into the keywords that have underscores.

import './environment'
import './data'
import './procedure'

entry CompilationUnit: (programs+=Program | ends+=ProgramEnd)+;

ProgramEnd: 'END_PROGRAM' name=(WORD | TEXT)? '.';

Program:
    ('IDENTIFICATION' 'DIVISION' '.')? 'PROGRAM-ID' '.'? name=(WORD | TEXT) ('AS' alias=TEXT)?
    (traits+=('INITIAL' | 'COMMON' | WORD))* 'PROGRAM'? '.'?
    ('ENVIRONMENT' 'DIVISION' '.')? environment+=EnvironmentPart*
    ('DATA' 'DIVISION' '.')? sections+=DataSection*
    procedure=ProcedureDivision?;
