/** Internal. Arrays of any number of dimensions that stay in their file until they are read. */
package org.fockfit.io.array;
