/** Internal. The ways into a command in ImageJ: the menu, the dialog, macros and the Recorder. */
package org.fockfit.fiji;
