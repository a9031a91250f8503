/** Internal. Tables in, results out. */
package org.fockfit.io;
