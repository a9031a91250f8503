/** Internal. The windows and panels that show results and the manual. They know no command. */
package org.fockfit.fiji.view;
