/** Internal. Files as people save them, turned into rows of cells. Knows no physics. */
package org.fockfit.io.table;
