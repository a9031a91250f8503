/** Internal. The command line. */
package org.fockfit.cli;
