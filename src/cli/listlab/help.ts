export const DEFAULT_HOST = '127.0.0.1';
/** Not the development server's, whose pages an offline copy saved from here would hide. */
export const DEFAULT_PORT = '4380';

export const HELP = `Usage: listlab serve [--port N] [--host ADDRESS] [--base PATH]
       listlab build DIR [--base PATH]
       listlab run FILE_OR_APP... [--steps FILE] [--module FOLDER] [--counts]
       listlab --help | --version

serve  Serves the course until you press Ctrl+C.
  --port N          ${DEFAULT_PORT} unless given. 0 takes any that is free
  --host ADDRESS    ${DEFAULT_HOST} unless given. 0.0.0.0 lets other machines in
  --base PATH       Serve it under a sub-path

build  Writes the course into DIR, for any static host. It replaces only files that it wrote.
  --base PATH       The sub-path that it will be hosted under, such as /listlab/

run    Runs each case file, Java file, project folder or zip, and prints its transcript.
       A folder that holds several, such as a class's homework, has each one run.
  --steps FILE      What to do in each app, one step a line. Without it the first screen is printed
  --module FOLDER   Run only this app of a project that has several
  --counts          End each transcript with the calls that the run counted

Exit codes. With several apps, the highest counts:
  0  All went well
  1  An app did not compile, crashed, was stopped, or could not take a step
  2  The command was wrong, or a file, folder or port could not be used
  3  An app reached a part of Android that ListLab does not simulate
  4  A fault in ListLab itself`;
