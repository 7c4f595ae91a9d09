// Serves the test build as a plain static host would, with no special headers.
import http from 'node:http';
import sirv from 'sirv';

http.createServer(sirv('.cache/site', { dev: true })).listen(Number(process.argv[2]), '127.0.0.1');
