// Runs ahead of `npm test`.
if (process.platform === 'win32') {
  console.error('The tests send Unix signals and use Unix shells. On Windows, run them in WSL.');
  process.exit(1);
}
