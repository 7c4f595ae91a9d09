// A stranger's app chooses much of what is printed, and must not get to command the terminal.

const CONTROL_CHARACTER = /[^\P{Cc}\n\t]/gu;

export function printOutput(text: string): void {
  write(process.stdout, text);
}

export function printError(line: string): void {
  write(process.stderr, `${line}\n`);
}

function write(stream: NodeJS.WriteStream, text: string): void {
  stream.write(stream.isTTY ? text.replace(CONTROL_CHARACTER, '\uFFFD') : text);
}
