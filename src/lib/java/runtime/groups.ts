// The parts of the Java library that are fetched only for a project that names them. See docs/java-library.md.
import { addClassGroups } from './core/class-groups';

addClassGroups([
  { words: [/^JSON/], load: () => import('./json') },
  { words: ['BigDecimal', 'BigInteger', 'MathContext'], load: () => import('./math') },
  { words: ['NumberFormat', /^DecimalFormat/, 'Format', 'ParseException'], load: () => import('./text/number-format') },
  { words: ['Runtime'], load: () => import('./lang/runtime') },
  { words: ['Scanner'], load: () => import('./text/scanner') },
  { words: ['StringTokenizer'], load: () => import('./text/string-tokenizer') },
  { words: ['UUID'], load: () => import('./text/uuid') },
  { words: ['Date', /Calendar$/, /DateFormat$/, 'inDaylightTime'], load: () => import('./time/dates-and-calendars') },
  {
    words: [/^Local(Date|Time)/, /^DateTime/, /Temporal/, 'ChronoUnit', 'DayOfWeek', 'Duration', 'Month', 'TextStyle'],
    load: () => import('./time'),
  },
  {
    words: [/^(Base|Int|Long|Double)?Stream$/, /^Collectors?$/, /^Optional/, /SummaryStatistics$/],
    load: () => import('./stream'),
  },
  {
    words: ['stream', 'parallelStream', 'lines', 'chars', 'codePoints', 'ints', 'longs', 'doubles'],
    load: () => import('./stream'),
  },
  { words: ['concurrent', 'getMainExecutor'], load: () => import('./threads') },
  { words: ['Timer', 'TimerTask'], load: () => import('./threads/timer') },
  { words: ['ThreadLocal'], load: () => import('./threads/thread-local') },
  { words: ['LinkedList'], load: () => import('./util/linked-list') },
  { words: ['ArrayDeque'], load: () => import('./util/array-deque') },
  { words: ['BitSet'], load: () => import('./util/bit-set') },
  { words: ['EnumMap', 'EnumSet'], load: () => import('./util/enum-collections') },
  { words: [/(Tree|Sorted|Navigable)(Map|Set)$/], load: () => import('./util/sorted-collections') },
  { words: ['Vector', 'Stack'], load: () => import('./util/vector') },
  { words: ['Hashtable'], load: () => import('./util/hashtable') },
  { words: ['PriorityQueue'], load: () => import('./util/priority-queue') },
]);
