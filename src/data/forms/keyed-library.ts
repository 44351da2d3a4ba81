// Indexed and relative files are read and written by the very library code that generated programs use.
import { checkWithLibraries, loadLibraries } from '../../model/libraries.js';
import { readPackage } from '../../model/syntax/reader.js';
import { buildExecutable } from '../../testing/instrumenting/executable.js';

/** Paths and records are one character a byte. */
export interface KeyedAccess {
  /** Of the last statement. */
  status: string;
  /** Of the record at hand, in a relative file. */
  slot: number;
  addKey(offset: number, size: number, allowsDuplicates: boolean): void;
  extendKey(offset: number, size: number): void;
  /** Gives whether the file is indexed. */
  openInput(path: string, size: number): boolean;
  /** Without a key, the file is relative. */
  openOutput(path: string, size: number): void;
  read(): string;
  write(data: string): void;
  close(): void;
}

const MODEL = `
package conversion;
import cobol;

class KeyedAccess {
  attribute status : String;
  attribute slot : int;
  private attribute keys : Sequence(RecordKey);
  private attribute file : KeyedFile?;

  operation addKey(offset : int, size : int, allowsDuplicates : Boolean) activity:
    var key := new RecordKey(offset, size);
    keys->add(if allowsDuplicates then key.withDuplicates() else key endif);
  end

  operation extendKey(offset : int, size : int) activity:
    keys[keys->size()].followedBy(offset, size);
  end

  operation openInput(path : String, size : int) : Boolean activity:
    try
      var store := new EmbeddedStoreFactory(new Host()).open(path, keys, false);
      keys := store.recordKeys();
      store.close();
      declared(path, size).openInput();
    catch failure : StoreFailure do
      status := failure.status;
    endtry
    return not keys->isEmpty();
  end

  operation openOutput(path : String, size : int) activity:
    var output := declared(path, size);
    output.isRandom := true;
    output.openOutput();
  end

  operation read() : String activity:
    opened().read();
    return opened().lastRecord().text();
  end

  operation write(data : String) activity:
    opened().area.assign(data);
    opened().tryWrite(opened().area.window(0, data->size()));
  end

  operation close() activity:
    if file <> null then
      opened().close();
    endif
  end

  private query opened() : KeyedFile
    post: result = file;

  private operation declared(path : String, size : int) : KeyedFile activity:
    var runUnit := new RunUnit(new Host());
    if keys->isEmpty() then
      var relative := new RelativeFile(runUnit, path, size);
      relative.shareRecordNumber(lambda () : int do return slot; endlambda, lambda (found : int) do slot := found; endlambda);
      file := relative;
    else
      var indexed := new IndexedFile(runUnit, path, size);
      for key in keys do
        indexed.addKey(key);
      endfor
      file := indexed;
    endif
    opened().onStatus(lambda (given : String) do status := given; endlambda);
    return opened();
  end
}
`;

let built: Promise<new () => KeyedAccess> | undefined;

export function keyedAccessClass(): Promise<new () => KeyedAccess> {
  return (built ??= build());
}

async function build(): Promise<new () => KeyedAccess> {
  const read = readPackage('keyed-access.model', MODEL);
  const checked = read.package && checkWithLibraries([read.package], await loadLibraries());
  if (!checked?.model)
    throw new Error(`the access to keyed files is wrong: ${(checked ?? read).diagnostics[0]?.message}`);
  const classes = (await buildExecutable(checked.model, [])).load({});
  return classes['conversion::KeyedAccess'] as unknown as new () => KeyedAccess;
}
