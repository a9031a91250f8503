/** Internal. What a command finds around it: open tables and images, and places for results. */
package org.fockfit.host;
