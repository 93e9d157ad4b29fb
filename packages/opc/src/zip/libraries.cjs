// Node scans the source of any CommonJS file that an ES module imports, which for these two takes longer than
// Node takes to start. Through this file they are only required, in a way that bundlers still follow.
exports.yauzl = require("yauzl");
exports.yazl = require("yazl");
