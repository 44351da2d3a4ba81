import './operands'

EnvironmentPart: Header | SourceComputer | ObjectComputer | SpecialNames | Repository | Select | InputOutputControl;

Header: {infer Header} (('CONFIGURATION' | 'INPUT-OUTPUT') 'SECTION' | 'FILE-CONTROL') '.';

SourceComputer: {infer SourceComputer} 'SOURCE-COMPUTER' '.' (WORD | 'WITH' | 'DEBUGGING' | 'MODE' | '.')*;

ObjectComputer:
    {infer ObjectComputer} 'OBJECT-COMPUTER' '.'
    (WORD | NUMBER | 'SIZE' | 'CHARACTERS' | 'PROGRAM' | 'COLLATING' | 'SEQUENCE' collations+=WORD | '.')*;

Repository: {infer Repository} 'REPOSITORY' '.' ('FUNCTION' | 'PROGRAM' | 'AS' | names+=('ALL' | WORD) | 'LENGTH' | TEXT | '.')*;

SpecialNames: {infer SpecialNames} 'SPECIAL-NAMES' '.' (clauses+=SpecialName | '.')*;

SpecialName: Mnemonic | Alphabet | CharacterClass | SymbolicCharacters | CurrencySign | DecimalComma;
Mnemonic: device=WORD number=NUMBER? name=WORD? states+=SwitchState*;
SwitchState: state=('ON' | 'OFF') 'STATUS'? name=WORD;
Alphabet: 'ALPHABET' name=WORD (standard=WORD | entries+=AlphabetEntry+);
AlphabetEntry: first=Literal ('THRU' last=Literal | ('ALSO' equals+=Literal)+)?;
CharacterClass: 'CLASS' name=WORD entries+=AlphabetEntry+;
SymbolicCharacters: 'SYMBOLIC' 'CHARACTERS'? (names+=WORD+ ordinals+=NUMBER+)+ ('IN' alphabet=WORD)?;
CurrencySign: 'CURRENCY' 'SIGN'? symbol=TEXT;
DecimalComma: {infer DecimalComma} 'DECIMAL-POINT' 'COMMA';

Select: 'SELECT' (isOptional?='OPTIONAL' | 'NOT' 'OPTIONAL')? name=WORD clauses+=SelectClause* '.';

SelectClause: Assign | Organization | Access | StatusItem | RecordKey | SelectOption;
Assign: 'ASSIGN' ('TO' | 'USING')? (isExternal?='EXTERNAL' | 'DYNAMIC')? (devices+='DISPLAY' | names+=SimpleOperand)+;
Organization: 'ORGANIZATION'? kind=('SEQUENTIAL' | 'LINE_SEQUENTIAL' | 'RELATIVE' | 'INDEXED') ('KEY' key=Identifier | key=Identifier)?;
Access: 'ACCESS' 'MODE'? mode=('SEQUENTIAL' | 'RANDOM' | 'DYNAMIC');
StatusItem: 'STATUS' item=Identifier extended=Identifier?;
RecordKey: ('ALTERNATE' 'RECORD'? | 'RECORD') 'KEY'? keys+=Identifier+ ('WITH'? 'DUPLICATES')?;
// These have no effect on a file on disk that one process uses.
SelectOption:
    {infer SelectOption} (
        'RESERVE' (NUMBER | 'NO') 'ALTERNATE'? 'AREA'? | 'PADDING' 'CHARACTER'? (WORD | TEXT) | 'RECORD_DELIMITER' WORD
        | 'LOCK' 'MODE'? WORD | 'SHARING' 'WITH'? ('ALL' | 'NO' | 'READ') ('OTHER' | WORD)?
    );

InputOutputControl:
    {infer InputOutputControl} 'I-O-CONTROL' '.'
    (sharing+=SameArea | ('RERUN' | 'MULTIPLE')
        (WORD | NUMBER | TEXT | 'FILE' | 'CONTAINS' | 'ON' | 'OF' | 'RECORDS' | 'REEL' | 'AT_END')* | '.')*;
SameArea: 'SAME' (isRecordArea?='RECORD' | 'SORT' | 'SORT-MERGE')? 'AREA'? 'FOR'? files+=WORD+;
