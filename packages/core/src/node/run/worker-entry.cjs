// Piscina would require() an ES module, and Node aborts the whole process if the thread is ended in the middle of that.
const loading = import('./worker.js');

module.exports = async (range) => (await loading).default(range);
