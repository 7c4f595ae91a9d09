import { IllegalArgumentException } from '../lang/exceptions';
import { throwableClass } from '../lang/throwable-class';

@throwableClass('public class java.util.IllegalFormatException extends IllegalArgumentException', {})
export class IllegalFormatException extends IllegalArgumentException {}

@throwableClass('public class java.util.DuplicateFormatFlagsException extends IllegalFormatException', {})
export class DuplicateFormatFlagsException extends IllegalFormatException {}

@throwableClass('public class java.util.FormatFlagsConversionMismatchException extends IllegalFormatException', {})
export class FormatFlagsConversionMismatchException extends IllegalFormatException {}

@throwableClass('public class java.util.IllegalFormatCodePointException extends IllegalFormatException', {})
export class IllegalFormatCodePointException extends IllegalFormatException {}

@throwableClass('public class java.util.IllegalFormatConversionException extends IllegalFormatException', {})
export class IllegalFormatConversionException extends IllegalFormatException {}

@throwableClass('public class java.util.IllegalFormatFlagsException extends IllegalFormatException', {})
export class IllegalFormatFlagsException extends IllegalFormatException {}

@throwableClass('public class java.util.IllegalFormatPrecisionException extends IllegalFormatException', {})
export class IllegalFormatPrecisionException extends IllegalFormatException {}

@throwableClass('public class java.util.IllegalFormatWidthException extends IllegalFormatException', {})
export class IllegalFormatWidthException extends IllegalFormatException {}

@throwableClass('public class java.util.MissingFormatArgumentException extends IllegalFormatException', {})
export class MissingFormatArgumentException extends IllegalFormatException {}

@throwableClass('public class java.util.MissingFormatWidthException extends IllegalFormatException', {})
export class MissingFormatWidthException extends IllegalFormatException {}

@throwableClass('public class java.util.UnknownFormatConversionException extends IllegalFormatException', {})
export class UnknownFormatConversionException extends IllegalFormatException {}
