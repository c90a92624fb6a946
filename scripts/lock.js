// Lets one process at a time make something that several need, such as an install that two test workers ask for.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';

const RETRY_MS = 200;

/** @param {string} file */
function isAbandoned(file) {
  try {
    const owner = Number(readFileSync(file, 'utf8'));
    if (owner) process.kill(owner, 0);
    return false;
  } catch (error) {
    return error.code === 'ESRCH';
  }
}

/**
 * @param {string} file holds the id of the process whose turn it is
 * @param {() => void} work
 */
export function withLock(file, work) {
  for (;;) {
    try {
      writeFileSync(file, String(process.pid), { flag: 'wx' });
      break;
    } catch (error) {
      if (error.code !== 'EEXIST') throw error;
      if (isAbandoned(file)) rmSync(file, { force: true });
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MS);
    }
  }
  try {
    work();
  } finally {
    rmSync(file, { force: true });
  }
}
