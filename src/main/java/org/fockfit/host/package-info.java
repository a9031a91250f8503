/** Internal. The ways in: ImageJ2's menu and macros, plain ImageJ, and the command line. */
package org.fockfit.host;
