import { wordSet } from '../../model/names.js';
import { snakeCase } from '../writing/spelling.js';

function allIn(module: string, names: string): [string, string][] {
  return [...wordSet(names)].map((name) => [name, module]);
}

/** The standard module of each name that generated code imports. A module that is imported whole has ''. */
export const STANDARD_NAMES: ReadonlyMap<string, string> = new Map([
  ...allIn('', 'math'),
  ...allIn('abc', 'ABC abstractmethod'),
  ...allIn('collections.abc', 'Callable'),
  ...allIn('dataclasses', 'dataclass field'),
  ...allIn('decimal', 'Decimal'),
  ...allIn('enum', 'Enum auto'),
  ...allIn('functools', 'cache'),
  ...allIn('typing', 'TYPE_CHECKING ClassVar Final cast'),
]);

/** The file of the kernel that holds each of its names. A file that is imported whole has its own name. */
export const KERNEL_NAMES: ReadonlyMap<string, string> = new Map([
  ...allIn('buffers', 'copy_bytes fill_bytes get_byte get_text put_text set_byte'),
  ...allIn(
    'decimals',
    `decimal_power decimal_text decimal_to_float divide_rounded divide_truncated exact_decimals precision_of round_to
    scale_of shift_point sign_of truncate_to unscaled_of`,
  ),
  ...allIn('ieee', 'ieee'),
  ...allIn('integers', 'shift_left64 trunc_div trunc_mod'),
  ...allIn('launcher', 'launch'),
  ...allIn('objects', 'holds_value not_none'),
  ...allIn('OrderedSet', 'OrderedSet'),
  ...allIn('Ref', 'AttributeRef ComputedRef ItemRef Ref'),
]);

const KEYWORDS = wordSet(`
  False None True and as assert async await break class continue def del elif else except finally for from global if
  import in is lambda nonlocal not or pass raise return self try while with yield`);

/** What the annotations and decorators in the body of a class mention. */
const IN_CLASS_BODIES = wordSet(`
  abstractmethod bool bytearray cache dict exact_decimals float int list object property staticmethod str`);

const BUILT_INS = wordSet(`
  abs all any ascii bin bool bytearray bytes callable chr compile complex dict dir divmod enumerate eval exec filter float
  format hash hex id input int isinstance iter len list map max min next object oct open ord pow print property range repr
  reversed round set slice sorted staticmethod str sum super tuple type vars zip`);

/** `field` and `auto` are left out, as only the bodies of dataclasses and enumerations use them. */
const IMPORTED = [...STANDARD_NAMES.keys(), ...KERNEL_NAMES.keys()].filter((it) => it !== 'field' && it !== 'auto');

/** No variable, function or module can have these names. */
export const GLOBAL_NAMES: ReadonlySet<string> = new Set([...KEYWORDS, ...BUILT_INS, ...IMPORTED]);

export const RESERVED_MEMBERS: ReadonlySet<string> = new Set([
  ...KEYWORDS,
  ...IN_CLASS_BODIES,
  ...wordSet('add_note args with_traceback'),
]);

export const RESERVED_CLASSES: ReadonlySet<string> = new Set([
  ...GLOBAL_NAMES,
  ...wordSet('Exception annotations auto field main sys'),
]);

/** A package at the root with one of these names would hide a standard module, or be hidden by it or by the build. */
export const RESERVED_ROOTS = wordSet(`
  abc aifc antigravity argparse array ast asynchat asyncio asyncore atexit audioop base64 bdb binascii bisect build builtins
  bz2 calendar cgi cgitb chunk cmath cmd code codecs codeop collections colorsys compileall concurrent configparser
  contextlib contextvars copy copyreg crypt csv ctypes curses dataclasses datetime dbm decimal difflib dis distutils doctest
  email encodings ensurepip enum errno faulthandler fcntl filecmp fileinput fnmatch fractions ftplib functools gc
  genericpath getopt getpass gettext glob graphlib grp gzip hashlib heapq hmac html http idlelib imaplib imghdr imp
  importlib inspect io ipaddress itertools json keyword linecache locale logging lzma mailbox mailcap marshal math mimetypes
  mmap modulefinder msilib msvcrt multiprocessing netrc nis nntplib nt ntpath numbers opcode operator optparse os
  ossaudiodev pathlib pdb pickle pickletools pipes pkgutil platform plistlib poplib posix posixpath pprint profile pstats
  pty pwd pyclbr pydoc pyexpat queue quopri random re readline reprlib resource rlcompleter runpy sched secrets select
  selectors shelve shlex shutil signal site smtpd smtplib sndhdr socket socketserver spwd sqlite3 ssl stat statistics string
  stringprep struct subprocess sunau symtable sys sysconfig syslog tabnanny tarfile telnetlib tempfile termios test textwrap
  this threading time timeit tkinter token tokenize tomllib trace traceback tracemalloc tty turtle turtledemo types typing
  unicodedata unittest urllib uu uuid venv warnings wave weakref webbrowser winreg winsound wsgiref xdrlib xml xmlrpc zipapp
  zipfile zipimport zlib zoneinfo`);

/** The module that holds a class. A name in lower case is a module's already. */
export function moduleOf(name: string): string {
  if (name === name.toLowerCase()) return name;
  const module = snakeCase(name);
  return KEYWORDS.has(module) || name.endsWith('_') ? `${module}_` : module;
}
