// Mocha sends SIGTERM to a job that takes over a second to exit, and Node may need longer to write the job's coverage.
process.on('exit', () => process.on('SIGTERM', () => undefined));
