/** PSS/E's RAW files. They are checked here, line by line, and PowSyBl converts what a DC study needs of them. */
package io.windlass.importer.raw;
