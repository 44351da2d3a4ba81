const within = (module: string, names: string): string[] => names.split(' ').map((it) => `${module}.${it}`);
const all = (paths: readonly string[], meaning: string): Record<string, string> =>
  Object.fromEntries(paths.map((it) => [it, meaning]));

/** The classes of `models/py` that hold a module's members, besides the one that has its name. */
export const MODULE_CLASSES: Readonly<Record<string, readonly string[]>> = {
  builtins: ['Builtins', 'Aggregates', 'Iteration', 'InputOutput', 'ByteBuiltins'],
  itertools: ['Combinatorics'],
};

export const PYTHON2_MODULE_CLASSES: Readonly<Record<string, readonly string[]>> = {
  builtins: ['Python2Builtins'],
  math: ['Python2MathModule'],
  random: ['Python2RandomModule'],
  python3: ['Iteration', 'InputOutput'],
};

export const EXCEPTIONS = within(
  'builtins',
  'BaseException Exception ArithmeticError AssertionError AttributeError EOFError FileExistsError FileNotFoundError FloatingPointError GeneratorExit ImportError IndexError IsADirectoryError KeyError KeyboardInterrupt LookupError MemoryError ModuleNotFoundError NameError NotImplementedError OSError OverflowError PermissionError RecursionError RuntimeError StopIteration SyntaxError SystemError SystemExit TimeoutError TypeError UnboundLocalError UnicodeDecodeError UnicodeEncodeError UnicodeError ValueError Warning ZeroDivisionError',
).concat('re.error', 'numpy.linalg.LinAlgError');

/** `Construction.ofBuiltin` can make instances of these. */
export const BASIC_CLASSES = [
  ...within('builtins', 'object bool int float str list tuple set frozenset dict type'),
  ...within('collections', 'OrderedDict Counter'),
];

export const BUILTIN_CLASSES: ReadonlySet<string> = new Set([
  ...EXCEPTIONS,
  ...BASIC_CLASSES,
  ...within('builtins', 'range slice complex bytes bytearray'),
  ...within('collections', 'defaultdict deque'),
  ...within('datetime', 'date datetime timedelta'),
  'numpy.ndarray',
]);

/** What a model cannot express, as it needs the program's text or names while it runs. */
export const REFLECTION: ReadonlySet<string> = new Set([
  ...within(
    'builtins',
    'eval exec execfile compile globals locals vars dir __import__ reload getattr hasattr setattr delattr super help memoryview',
  ),
  'python2.input',
]);

/** Methods of Python's own types that the library lacks, and that a value of an unknown type is likely to mean. */
export const ABSENT_METHODS = [
  'as_integer_ratio',
  'conjugate',
  'fileno',
  'seek',
  'tell',
  'truncate',
  'timetuple',
  'timestamp',
  'astimezone',
  'isatty',
];

export const ALIASES: Readonly<Record<string, string>> = {
  ...all(within('builtins', 'IOError EnvironmentError'), 'builtins.OSError'),
  ...all(
    [
      ...within(
        'typing',
        'Any Callable Dict Generator Generic Iterable Iterator List Mapping Optional Sequence Set Tuple Union',
      ),
      'abc.ABC',
    ],
    'builtins.object',
  ),
  'sys.exit': 'builtins.exit',
  'io.open': 'builtins.open',
  'operator.abs': 'builtins.abs',
  'operator.concat': 'operator.add',
  'operator.truth': 'builtins.bool',
  'bisect.bisect': 'bisect.bisect_right',
  'bisect.insort': 'bisect.insort_right',
  'numpy.absolute': 'numpy.abs',
  're.A': 're.ASCII',
  're.I': 're.IGNORECASE',
  're.M': 're.MULTILINE',
  're.S': 're.DOTALL',
  're.U': 're.UNICODE',
  're.X': 're.VERBOSE',
  'numpy.matmul': 'numpy.dot',
  'numpy.amin': 'numpy.min',
  'numpy.amax': 'numpy.max',
  'numpy.identity': 'numpy.eye',
  'numpy.float64': 'builtins.float',
  'numpy.int64': 'builtins.int',
  'numpy.pi': 'math.pi',
  'numpy.e': 'math.e',
  'numpy.inf': 'math.inf',
  'numpy.nan': 'math.nan',
};

export const PYTHON2_ALIASES: Readonly<Record<string, string>> = {
  'builtins.xrange': 'python3.range',
  'builtins.raw_input': 'python3.input',
  'builtins.input': 'python2.input',
  'builtins.long': 'builtins.int',
  'builtins.basestring': 'builtins.str',
  'builtins.unicode': 'builtins.str',
  'builtins.bytes': 'builtins.str',
  'builtins.file': 'builtins.open',
  'builtins.reduce': 'functools.reduce',
  'builtins.StandardError': 'builtins.Exception',
  'io.open': 'python3.open',
  'itertools.imap': 'python3.map',
  'itertools.izip': 'python3.zip',
  'itertools.ifilter': 'python3.filter',
  'itertools.ifilterfalse': 'itertools.filterfalse',
  'itertools.izip_longest': 'itertools.zip_longest',
  'operator.div': 'builtins.divide',
  'sys.maxint': 'sys.maxsize',
  'string.letters': 'string.ascii_letters',
  'string.lowercase': 'string.ascii_lowercase',
  'string.uppercase': 'string.ascii_uppercase',
  'Queue.Queue': 'queue.Queue',
};
